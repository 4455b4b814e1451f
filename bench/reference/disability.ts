// An endowment of 1 with a waiver and a lump sum of 1, on independent rates: the total of the three net premiums.
import { byAge } from "./columns";
import { netPremium } from "./general";
import type { Axes } from "./level";

export interface DisabilityRates {
  readonly active: Float64Array;
  readonly incidence: Float64Array;
  readonly disabled: Float64Array;
}

const values = { stay: byAge(), fall: byAge(), remain: byAge(), lumpSum: byAge() };

function lowerYears(rates: DisabilityRates, multiple: number, age: number, years: number, v: number): void {
  const { stay, fall, remain, lumpSum } = values;
  const halfYear = Math.sqrt(v);
  for (let year = 0; year < years; year++) {
    const incidence = Math.min(1, multiple * rates.incidence[age + year]);
    const staying = (1 - rates.active[age + year]) * (1 - incidence);
    const falling = ((1 - staying) * Math.log1p(-incidence)) / Math.log(staying);
    stay[year] = v * staying;
    fall[year] = v * falling * (1 - rates.disabled[age + year] / 2);
    remain[year] = v * (1 - rates.disabled[age + year]);
    lumpSum[year] = halfYear * falling;
  }
}

function withRiders(term: number, base: number): number {
  const { stay, fall, remain, lumpSum } = values;
  let active = 1;
  let disabled = 0;
  let annuity = 0;
  let waived = 0;
  let lumpSums = 0;
  for (let year = 0; year < term; year++) {
    annuity += active;
    waived += disabled;
    lumpSums += active * lumpSum[year];
    disabled = disabled * remain[year] + active * fall[year];
    active *= stay[year];
  }
  return base + (base * waived + lumpSums) / annuity;
}

export function totalPremiums(
  rates: DisabilityRates,
  axes: Axes & { readonly incidenceMultiple: readonly number[] },
  out: Float64Array,
): Float64Array {
  const years = Math.max(...axes.term);
  const fillLife = (multiple: number, interest: number, age: number, cell: number): number => {
    lowerYears(rates, multiple, age, years, 1 / (1 + interest));
    for (const term of axes.term) out[cell++] = withRiders(term, netPremium(rates.active, interest, age, term));
    return cell;
  };
  let cell = 0;
  for (const multiple of axes.incidenceMultiple) {
    for (const interest of axes.interest) for (const age of axes.age) cell = fillLife(multiple, interest, age, cell);
  }
  return out;
}

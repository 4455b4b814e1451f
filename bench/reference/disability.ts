// An endowment of 1 with a waiver and a lump sum of 1, on independent rates: the total of the three net premiums.
import { netPremium } from "./general";
import type { Axes } from "./level";

export interface DisabilityRates {
  readonly active: Float64Array;
  readonly incidence: Float64Array;
  readonly disabled: Float64Array;
}

export function totalPremiums(
  rates: DisabilityRates,
  axes: Axes & { readonly incidenceMultiple: readonly number[] },
  out: Float64Array,
): Float64Array {
  const years = Math.max(...axes.term);
  const [stay, fall, remain, lumpSum] = Array.from({ length: 4 }, () => new Float64Array(years));
  let cell = 0;
  for (const multiple of axes.incidenceMultiple) {
    for (const interest of axes.interest) {
      const v = 1 / (1 + interest);
      const halfYear = Math.sqrt(v);
      for (const age of axes.age) {
        for (let year = 0; year < years; year++) {
          const incidence = Math.min(1, multiple * rates.incidence[age + year]);
          const staying = (1 - rates.active[age + year]) * (1 - incidence);
          const falling = ((1 - staying) * Math.log1p(-incidence)) / Math.log(staying);
          stay[year] = v * staying;
          fall[year] = v * falling * (1 - rates.disabled[age + year] / 2);
          remain[year] = v * (1 - rates.disabled[age + year]);
          lumpSum[year] = halfYear * falling;
        }
        for (const term of axes.term) {
          let [active, disabled, annuity, waived, lumpSums] = [1, 0, 0, 0, 0];
          for (let year = 0; year < term; year++) {
            annuity += active;
            waived += disabled;
            lumpSums += active * lumpSum[year];
            disabled = disabled * remain[year] + active * fall[year];
            active *= stay[year];
          }
          const base = netPremium(rates.active, interest, age, term);
          out[cell++] = base + (base * waived + lumpSums) / annuity;
        }
      }
    }
  }
  return out;
}

// Term policies with given monthly premiums, each projected month by month.
import type { Portfolio } from "komutasi";

export interface Assumptions {
  readonly qx: Float64Array;
  readonly interest: number;
  readonly lapse: readonly number[];
  readonly firstYearCommission: number;
  readonly initial: number;
  readonly perPolicy: number;
  readonly inflation: number;
}

export const STEP_COLUMNS = ["inForce", "deaths", "lapses", "premiums", "commission", "expenses", "claims"] as const;

export interface Flows {
  readonly byStep: Record<(typeof STEP_COLUMNS)[number], Float64Array>;
  /** The present value of each policy's net cash flow. */
  readonly perPolicy: Float64Array;
}

type Monthly = Record<"discount" | "upkeep" | "lapse" | "death", Float64Array>;

function projectRow(
  book: Portfolio,
  row: number,
  assumptions: Assumptions,
  monthly: Monthly,
  { byStep, perPolicy }: Flows,
): void {
  const { inForce, deaths, lapses, premiums, commission, expenses, claims } = byStep;
  const { discount, upkeep } = monthly;
  const count = book.count[row];
  const sum = book.sumAssured[row];
  const premium = (book.premium as Float64Array)[row] / 12;
  const multiple = book.mortalityMultiple ? book.mortalityMultiple[row] : 1;
  const start = 12 * book.duration[row] + (book.yearFraction ? Math.round(12 * book.yearFraction[row]) | 0 : 0);
  const last = 12 * book.term[row] - start - 1;
  let alive = 1;
  let ofPremiums = 0;
  let ofCommission = 0;
  let ofExpenses = start === 0 ? +assumptions.initial : 0;
  let ofClaims = 0;
  expenses[0] += count * ofExpenses;
  for (let year = book.duration[row], t = 0; t <= last; year++) {
    const age = book.age[row] + year;
    const dying = multiple === 1 ? monthly.death[age] : 1 - (1 - multiple * assumptions.qx[age]) ** (1 / 12);
    const lapsing = (1 - dying) * monthly.lapse[Math.min(year, monthly.lapse.length - 1)];
    const paidAway = year === 0 ? premium * assumptions.firstYearCommission : 0;
    for (const end = 12 * (year + 1) - start; t < end; t++) {
      const lives = count * alive;
      inForce[t] += lives;
      deaths[t] += lives * dying;
      if (t < last) lapses[t] += lives * lapsing;
      premiums[t] += lives * premium;
      commission[t] += lives * paidAway;
      expenses[t] += lives * upkeep[t];
      claims[t] += lives * dying * sum;
      const worth = alive * discount[t];
      ofPremiums += worth * premium;
      ofCommission += worth * paidAway;
      ofExpenses += worth * upkeep[t];
      ofClaims += alive * dying * sum * discount[t + 1];
      alive *= 1 - dying - lapsing;
    }
  }
  perPolicy[row] = ofPremiums - ofCommission - ofExpenses - ofClaims;
}

export function projectMonthly(book: Portfolio, assumptions: Assumptions, months: number): Flows {
  const discount = Float64Array.from({ length: months + 1 }, (_, t) => (1 + assumptions.interest) ** (-t / 12));
  const monthly = {
    discount,
    upkeep: discount.map((_, t) => (assumptions.perPolicy / 12) * (1 + assumptions.inflation) ** (t / 12)),
    lapse: Float64Array.from(assumptions.lapse, (rate) => 1 - (1 - rate) ** (1 / 12)),
    death: assumptions.qx.map((q) => 1 - (1 - q) ** (1 / 12)),
  };
  const byStep = Object.fromEntries(STEP_COLUMNS.map((name) => [name, new Float64Array(months)])) as Flows["byStep"];
  const flows = { byStep, perPolicy: new Float64Array(book.length) };
  for (let row = 0; row < book.length; row++) projectRow(book, row, assumptions, monthly, flows);
  return flows;
}

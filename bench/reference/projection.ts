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

const STEP_COLUMNS = ["inForce", "deaths", "lapses", "premiums", "commission", "expenses", "claims"] as const;
const VALUE_COLUMNS = ["premiums", "commission", "expenses", "claims", "netCashFlow"] as const;

export interface Flows {
  readonly byStep: Record<(typeof STEP_COLUMNS)[number], Float64Array>;
  readonly perPolicy: Record<(typeof VALUE_COLUMNS)[number], Float64Array>;
}

function arrays<Name extends string>(names: readonly Name[], length: number): Record<Name, Float64Array> {
  return Object.fromEntries(names.map((name) => [name, new Float64Array(length)])) as Record<Name, Float64Array>;
}

export function projectMonthly(book: Portfolio, assumptions: Assumptions): Flows {
  const { qx, lapse, firstYearCommission, initial } = assumptions;
  const months = 12 * book.term.reduce((a, b) => Math.max(a, b));
  const discount = Float64Array.from({ length: months + 1 }, (_, t) => (1 + assumptions.interest) ** (-t / 12));
  const upkeep = discount.map((_, t) => (assumptions.perPolicy / 12) * (1 + assumptions.inflation) ** (t / 12));
  const monthlyLapse = lapse.map((rate) => 1 - (1 - rate) ** (1 / 12));
  const monthlyDeath = qx.map((q) => 1 - (1 - q) ** (1 / 12));
  const byStep = arrays(STEP_COLUMNS, months);
  const perPolicy = arrays(VALUE_COLUMNS, book.length);
  const { inForce, deaths, lapses, premiums, commission, expenses, claims } = byStep;

  for (let row = 0; row < book.length; row++) {
    const [count, sum, age, term] = [book.count[row], book.sumAssured[row], book.age[row], book.term[row]];
    const premium = (book.premium?.[row] ?? 0) / 12;
    const multiple = book.mortalityMultiple?.[row] ?? 1;
    const start = 12 * book.duration[row] + Math.round(12 * (book.yearFraction?.[row] ?? 0));
    let [alive, ofPremiums, ofCommission, ofExpenses, ofClaims] = [1, 0, 0, start === 0 ? initial : 0, 0];
    expenses[0] += count * ofExpenses;
    for (let year = book.duration[row], t = 0; year < term; year++) {
      const dying = multiple === 1 ? monthlyDeath[age + year] : 1 - (1 - multiple * qx[age + year]) ** (1 / 12);
      const lapsing = (1 - dying) * monthlyLapse[Math.min(year, lapse.length - 1)];
      const share = year === 0 ? firstYearCommission : 0;
      for (const end = 12 * (year + 1) - start; t < end; t++) {
        const lives = count * alive;
        inForce[t] += lives;
        deaths[t] += lives * dying;
        if (start + t < 12 * term - 1) lapses[t] += lives * lapsing;
        premiums[t] += lives * premium;
        commission[t] += lives * premium * share;
        expenses[t] += lives * upkeep[t];
        claims[t] += lives * dying * sum;
        const worth = alive * discount[t];
        ofPremiums += worth * premium;
        ofCommission += worth * premium * share;
        ofExpenses += worth * upkeep[t];
        ofClaims += alive * dying * sum * discount[t + 1];
        alive *= 1 - dying - lapsing;
      }
    }
    perPolicy.premiums[row] = ofPremiums;
    perPolicy.commission[row] = ofCommission;
    perPolicy.expenses[row] = ofExpenses;
    perPolicy.claims[row] = ofClaims;
    perPolicy.netCashFlow[row] = ofPremiums - ofCommission - ofExpenses - ofClaims;
  }
  return { byStep, perPolicy };
}

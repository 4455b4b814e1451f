// Level policies with yearly premiums, added up by sex and attained age, then valued under each scenario.
import { type Portfolio, portfolioCodes, type TablesBySex } from "komutasi";
import { ratesBySex, valueBook } from "./portfolio";

interface LifeGroup {
  readonly rates: Float64Array;
  readonly onDeath: Float64Array;
  readonly due: Float64Array;
  readonly premium: Float64Array;
  years: number;
}

export interface Paths {
  readonly count: number;
  readonly years: number;
  readonly interest: Float64Array;
  readonly mortality: Float64Array;
}

function groupByLife(book: Portfolio, tables: TablesBySex, interest: number): LifeGroup[] {
  const { net } = valueBook(book, tables, interest);
  const rates = ratesBySex(tables);
  const groups = new Map<number, LifeGroup>();
  for (let row = 0; row < book.length; row++) {
    const age = book.age[row] + book.duration[row];
    const key = 3 * age + book.sex[row];
    let group = groups.get(key);
    if (!group) {
      const left = rates[book.sex[row]].subarray(age);
      const [onDeath, due, premium] = [0, 1, 2].map(() => new Float64Array(left.length + 1));
      groups.set(key, (group = { rates: left, onDeath, due, premium, years: 0 }));
    }
    const product = portfolioCodes.product[book.product[row]];
    const years = book.term[row] === 0 ? group.rates.length : book.term[row] - book.duration[row];
    const paying = book.premiumTerm[row] === 0 ? years : book.premiumTerm[row] - book.duration[row];
    const sum = book.count[row] * book.sumAssured[row];
    if (product !== "pure-endowment") for (let year = 0; year < years; year++) group.onDeath[year] += sum;
    for (let year = 0; year < paying; year++) group.premium[year] += book.count[row] * net[row];
    if (product !== "term") group.due[years] += sum;
    group.years = Math.max(group.years, years);
  }
  return [...groups.values()];
}

type Totals = Record<"benefits" | "premiums", Float64Array>;

function addGroup(
  { rates, onDeath, due, premium, years }: LifeGroup,
  discount: Float64Array,
  shock: Float64Array,
  totals: Totals,
  scenario: number,
): void {
  let benefits = due[years];
  let premiums = 0;
  for (let year = years - 1; year >= 0; year--) {
    const shocked = rates[year] * shock[year];
    const q = rates[year] === 1 || shocked > 1 ? 1 : shocked;
    const survive = discount[year] * (1 - q);
    benefits = due[year] + onDeath[year] * discount[year] * q + survive * benefits;
    premiums = premium[year] + survive * premiums;
  }
  totals.benefits[scenario] += benefits;
  totals.premiums[scenario] += premiums;
}

export function valueScenarios(book: Portfolio, tables: TablesBySex, interest: number, paths: Paths): Totals {
  const groups = groupByLife(book, tables, interest);
  const longest = Math.max(...groups.map(({ years }) => years));
  const [discount, shock] = [0, 1].map(() => new Float64Array(longest));
  const totals = { benefits: new Float64Array(paths.count), premiums: new Float64Array(paths.count) };
  for (let scenario = 0; scenario < paths.count; scenario++) {
    for (let year = 0; year < longest; year++) {
      const at = scenario * paths.years + Math.min(year, paths.years - 1);
      discount[year] = 1 / (1 + paths.interest[at]);
      shock[year] = paths.mortality[at];
    }
    for (const group of groups) addGroup(group, discount, shock, totals, scenario);
  }
  return totals;
}

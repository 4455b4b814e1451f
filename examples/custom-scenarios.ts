// An extension from outside: scenarios are flat arrays, so any generator can feed the kernel. This one has a rate that
// switches between two regimes, and a pandemic that raises mortality for a year.
import { portfolio, range, type Scenarios, simulate, valuePortfolio, valueScenarios, vasicek } from "komutasi";
import { tmi2019 } from "komutasi/tables";

const NORMAL_RATE = 0.06;
const LOW_RATE = 0.03;
/** Standard normal draws lie beyond these one year in ten, and one year in fifty. */
const SWITCH = 1.2816;
const PANDEMIC = 2.0537;

/** Seeded standard normal draws: a rate without memory or drift is pure noise. */
function normals(count: number, years: number, seed: number): Float64Array {
  const { interest } = vasicek({ count, years, seed, initial: 0, mean: 0, speed: 50, volatility: 0.1 });
  return interest.map((rate) => rate * 100);
}

function regimesAndPandemics(count: number, years: number, seed: number): Scenarios {
  const [switches, outbreaks] = [normals(count, years, seed), normals(count, years, seed + 1)];
  const interest = new Float64Array(count * years);
  for (let scenario = 0; scenario < count; scenario++) {
    for (let at = scenario * years, low = false; at < (scenario + 1) * years; at++) {
      if (switches[at] > SWITCH) low = !low;
      interest[at] = low ? LOW_RATE : NORMAL_RATE;
    }
  }
  return { count, years, interest, mortality: outbreaks.map((draw) => (draw > PANDEMIC ? 1.6 : 1)) };
}

const ages = range(25, 54);
const book = portfolio({
  product: "endowment",
  sex: "female",
  age: ages,
  term: 20,
  duration: ages.map((age) => age % 15),
  sumAssured: 100_000_000,
  count: 40,
});
const basis = { mortality: tmi2019, interest: 0.05 };
const scenarios = regimesAndPandemics(2000, 20, 1);

const { reserve } = valueScenarios(book, basis, scenarios);
const { valueAtRisk } = simulate(book, basis, { paths: 10_000, seed: 1, scenarios, level: 0.995 });
const show = (label: string, amount: number): void =>
  console.log(`${label.padEnd(44)}Rp ${(amount / 1e9).toFixed(2)} billion`);
show("Reserve on the pricing basis", valuePortfolio(book, basis).totals.reserve);
show("Mean over 2,000 scenarios", reserve.reduce((sum, value) => sum + value) / scenarios.count);
show("99.5% value at risk, with random deaths too", valueAtRisk);

// A first look: how an endowment's premium and reserve respond to interest and age, then a grid of ten million cells.
import { type Grid, gridValue, premiumGrid, range, reserveGrid, resultBuffer } from "komutasi";
import { tmi2019 } from "komutasi/tables";

const policy = { product: "endowment", term: 20, sumAssured: 100_000_000 } as const;
const basis = { mortality: tmi2019.male };
const axes = { interest: range(0.03, 0.07, 0.01), age: range(25, 55, 10) };

function printGrid(title: string, grid: Grid): void {
  const line = (cells: string[]): void => console.log(cells.map((cell) => cell.padStart(12)).join(""));
  console.log(`\n${title}`);
  line(["interest", ...axes.age.map((age) => `age ${age}`)]);
  for (const interest of axes.interest) {
    const amounts = axes.age.map((age) => Math.round(gridValue(grid, { interest, age })).toLocaleString("en-US"));
    line([`${Math.round(interest * 100)}%`, ...amounts]);
  }
}

console.log("A 20-year endowment of Rp 100,000,000 for a man, on TMI 2019");
printGrid("Net yearly premium", premiumGrid(policy, basis, axes));
printGrid("Net reserve after 10 years", reserveGrid(policy, basis, { ...axes, duration: [10] }));

const large = { interest: range(0.02, 0.06999, 0.00001), age: range(16, 65), term: range(1, 40) };
const out = resultBuffer(large.interest.length * large.age.length * large.term.length);
const times = range(1, 5).map(() => {
  const start = performance.now();
  premiumGrid(policy, basis, large, { out });
  return performance.now() - start;
});
const best = Math.min(...times);
console.log(`\n${out.length.toLocaleString("en-US")} premiums (5,000 rates × 50 ages × 40 terms)`);
console.log(
  `  first run ${times[0].toFixed(0)} ms; best of five ${best.toFixed(1)} ms, or ${((best * 1e6) / out.length).toFixed(2)} ns a cell`,
);

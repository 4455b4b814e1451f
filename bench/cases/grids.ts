import { type Axes as GridAxes, premiumGrid, range, reserveGrid, resultBuffer, scaleTable } from "komutasi";
import { tmi2019 } from "komutasi/tables";
import type { Case, Contest } from "../case";
import { rates, scaled, seeded } from "../inputs";
import { totalPremiums } from "../reference/disability";
import { grossPremiums, type Method } from "../reference/general";
import { type Axes, netPremiums, netReserves } from "../reference/level";

const mortality = tmi2019.male;
const endowment = { product: "endowment" } as const;
const [age, term] = [range(20, 59), range(5, 36)];
const DURATIONS = 37;

type Fill = (out: Float64Array) => Float64Array;

/** Both sides write into an array that they reuse. */
function gridContest(axes: GridAxes, kernel: Fill, reference: Fill, allocate = resultBuffer): Contest {
  const units = Object.values(axes).reduce((cells, values) => cells * values.length, 1);
  const [ours, theirs] = [allocate(units), new Float64Array(units)];
  return { units, kernel: () => [kernel(ours)], reference: () => [reference(theirs)], write: () => ours.fill(1.5) };
}

function premiums(name: string, axesOf: (size: number, seed: number) => Axes): Case {
  return {
    name,
    prepare(size, seed) {
      const axes = axesOf(size, seed);
      return gridContest(
        axes,
        (out) => premiumGrid(endowment, { mortality }, axes, { out }).values,
        (out) => netPremiums(mortality.qx, axes, out),
      );
    },
  };
}

function reserves(name: string, allocate: typeof resultBuffer): Case {
  return {
    name,
    prepare(size, seed) {
      const axes = { interest: rates(scaled(300, size), seed), age, term, duration: range(0, DURATIONS - 1) };
      return gridContest(
        axes,
        (out) => reserveGrid(endowment, { mortality }, axes, { out }).values,
        (out) => netReserves(mortality.qx, axes, DURATIONS, out),
        allocate,
      );
    },
  };
}

const general = (method: Method, target?: number): Case => ({
  name: `general grid, 1M, by ${method}`,
  target,
  prepare(size, seed) {
    const axes = { interest: rates(scaled(800, size), seed), age, term };
    const benefits = { sumAssured: 1000, frequency: 12, deathBenefit: [0.5, 0.75, 1] } as const;
    const costs = {
      perPolicy: [65, 22],
      perSumAssured: [0.00116, 0.00005],
      ofPremium: [0.6, 0.12, 0.12, 0.08],
      perClaim: 32,
    };
    const basis = { mortality, expenses: { model: "schedule", ...costs } } as const;
    return gridContest(
      axes,
      (out) => premiumGrid({ ...endowment, ...benefits }, basis, axes, { measure: "gross", out }).values,
      (out) => grossPremiums(mortality.qx, { ...benefits, ...costs }, axes, method, out),
    );
  },
});

const riders: Case = {
  name: "rider grid, 1M, by recursion",
  target: 2,
  prepare(size, seed) {
    const axes = { incidenceMultiple: range(0.5, 2, 0.5), interest: rates(scaled(200, size), seed), age, term };
    const disability = { incidence: scaleTable(mortality, 0.1), disabledMortality: scaleTable(mortality, 2) };
    const policy = { ...endowment, riders: [{ benefit: "waiver" }, { benefit: "lump-sum" }] } as const;
    const plain = {
      active: mortality.qx,
      incidence: disability.incidence.qx,
      disabled: disability.disabledMortality.qx,
    };
    return gridContest(
      axes,
      (out) => premiumGrid(policy, { mortality, disability }, axes, { measure: "total", out }).values,
      (out) => totalPremiums(plain, axes, out),
    );
  },
};

function scatteredAges(count: number, seed: number): number[] {
  const random = seeded(seed);
  return Array.from({ length: count }, () => 18 + Math.floor(random() * 50));
}

export const GRID_CASES: readonly Case[] = [
  premiums("premium grid, 1k", (_, seed) => ({ interest: rates(1, seed), age, term })),
  premiums("premium grid, 100k", (size, seed) => ({ interest: rates(scaled(80, size), seed), age, term })),
  premiums("premium grid, 10M", (size, seed) => ({ interest: rates(scaled(8000, size), seed), age, term })),
  premiums("100k rates by one policy", (size, seed) => ({
    interest: rates(scaled(100_000, size), seed),
    age: [35],
    term: [20],
  })),
  premiums("1k scattered ages by 1k rates", (size, seed) => ({
    interest: rates(scaled(1000, size), seed),
    age: scatteredAges(1000, seed),
    term: [20],
  })),
  reserves("reserve grid, 14M", resultBuffer),
  reserves("reserve grid, 14M, caller's array", (cells) => new Float64Array(cells)),
  general("recursion", 2),
  general("running sums"),
  riders,
];

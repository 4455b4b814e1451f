// One valid call of every kind, with most optional fields given, for the tests that treat all calls alike.
import { lifeTable, portfolio, premiumGrid } from "komutasi";
import { tmi2019 } from "komutasi/tables";
import {
  basis,
  classical,
  disability,
  endowment,
  loading,
  schedule,
  selectTable,
  tenLives,
  termCover,
  wholeLife,
} from "./fixtures.js";

const general = {
  ...endowment,
  sex: "male",
  frequency: 12,
  modalLoading: 0.02,
  premiumTiming: "advance",
  claimTiming: "immediate",
  deathBenefit: [1, 2],
  survivalBenefit: [0, 0.1, 0],
  maturityBenefit: 1.5,
  returnOfPremiums: true,
  rating: { mortalityMultiple: 1.5, ageShift: 1, premiumMultiple: 1.1, flatExtra: 0.001, flatExtraYears: 3 },
};
const full = { mortality: tmi2019, interest: { spot: [0.04, 0.05] }, expenses: schedule, fractional: "udd" };
const disabled = {
  mortality: tmi2019,
  interest: 0.05,
  expenses: loading,
  disability: { ...disability, rates: "dependent", recovery: 0.1 },
};
const priced = { ...basis, expenses: classical };
const cover = {
  benefit: "annuity",
  age: 30,
  term: 20,
  sex: "male",
  coverToAge: 45,
  amount: 100,
  rating: { ageShift: 1 },
};
const riders = [{ benefit: "waiver" }, { benefit: "annuity", amount: 5, coverToAge: 50, forLife: true }];
const couple = { ...wholeLife, secondLife: { age: 40, status: "last-survivor", mortality: tmi2019, sex: "female" } };
const payout = { deferral: 10, timing: "arrears", frequency: 4, amount: [1, 2], guarantee: 5 };
const charge = { ofReserve: [0.5, 0], perSumAssured: 0.01 };
const axes = {
  mortality: [tmi2019.male, selectTable],
  mortalityMultiple: [1, 2],
  interest: [0.03, 0.05, 0.07],
  age: [30, 31, 60],
  term: [15, 20],
};
const columns = {
  product: ["term", "whole-life", "endowment"],
  age: [30, 40, 50],
  term: 20,
  premiumTerm: 10,
  sumAssured: [1000, 2000, 3000],
  sex: "female",
  duration: [0, 3, 12],
  count: 2,
};
const book = portfolio(columns);
const richColumns = { ...columns, yearFraction: 0.5, frequency: 4, mortalityMultiple: 1.5, ageShift: 1 };
const richBook = portfolio({ ...richColumns, features: { claimTiming: "mid-year" } });
const experience = {
  mortality: selectTable,
  interest: 0.06,
  discount: { forward: [0.08] },
  lapse: [0.1, 0.05],
  surrender: { method: "net", charge },
  expenses: {
    initial: 50,
    initialPerSumAssured: 0.001,
    perPolicy: 5,
    perSumAssured: 0.001,
    ofPremium: 0.01,
    perClaim: 5,
    perClaimSumAssured: 0.001,
    inflation: 0.02,
  },
  commission: [0.3, 0.02],
  claimsPaid: "middle",
};
const scenarios = {
  count: 3,
  years: 1,
  interest: [0.03, 0.05, 0.08],
  interestShift: [0, 0.01, 0],
  mortality: [1, 1.2, 0.9],
  ages: { minAge: 30, count: 1 },
};
const shortRate = { count: 5, years: 4, seed: 7, initial: 0.05, mean: 0.04, speed: 0.2, volatility: 0.05 };
const grid = premiumGrid(endowment, basis, { age: [30, 40] });

/** A grid's call, without the fields that its axes replace. */
function onAxes(name, policy, basis, axes, options) {
  const rest = (fields) => Object.fromEntries(Object.entries(fields).filter(([field]) => !(field in axes)));
  return [name, rest(policy), rest(basis), axes, options];
}

export const CALLS = [
  ["lifeTable", { minAge: 5, qx: [0.1, 0.2], close: true, name: "small", select: { minAge: 5, qx: [[0.05]] } }],
  ["lifeTable", { lx: [10, 5, 0] }],
  ["lawTable", { law: "makeham", A: 0.001, B: 1e-5, c: 1.1, minAge: 10, maxAge: 110 }],
  ["lawTable", { law: "de-moivre", omega: 100 }],
  ["scaleTable", tmi2019, 2],
  ["blendTables", tenLives, lifeTable({ qx: [0.1, 0.2] }), 0.3],
  ["improveTable", tenLives, { scale: { minAge: 2, rates: [0.01] }, baseYear: 2000, birthYear: 2010 }],
  ["survivalProbability", selectTable, { age: 41.5, issueAge: 40, years: 2.2, fractional: "balducci" }],
  ["deathProbability", tenLives, { age: 1, years: 2, deferral: 1 }],
  ["lifeExpectancy", tenLives, { age: 1, term: 3, complete: true }],
  ["commutation", basis, { radix: 1000, sex: "male" }],
  ["deferredCover", 3],
  ["decreasingCover", 3],
  ["increasingCover", { rate: 0.05, years: 5 }],
  ["loanCover", { years: 5, interest: 0.1, frequency: 12 }],
  ["stagedBenefits", { 3: 0.1 }],
  ["premium", endowment, priced],
  ["premium", general, full],
  ["premium", { ...endowment, sex: "male", riders }, disabled],
  ["premium", { product: "deferred-annuity", age: 40, term: 20, premiumTerm: 5, payout }, basis],
  [
    "annuity",
    { age: 50, term: 20, ...payout, secondLife: { age: 45, status: "joint" } },
    { ...basis, fractional: "constant-force" },
  ],
  ["sumAssuredFor", endowment, priced, { gross: 5000 }],
  ["renewalPremiums", termCover, basis, { every: 5 }],
  ["premiumBreakdown", general, full],
  ["lien", { ...endowment, rating: { mortalityMultiple: 1.2 } }, basis, { years: 15, shape: "decreasing" }],
  ["reserves", general, full, { method: "commissioners", floor: true }],
  ["reserves", couple, priced, { method: "zillmer", alive: "first" }],
  ["reserves", { ...endowment, sex: "male", riders }, disabled, { state: "disabled" }],
  ["reserveAt", endowment, priced, { method: "premium-sufficiency", duration: 3.4 }],
  ["valuationPremiums", endowment, basis, { method: "illinois" }],
  ["fundTable", endowment, basis, { lives: 1000 }],
  ["cashValues", endowment, basis, { method: "canadian", charge }],
  ["nonforfeiture", endowment, basis, { duration: 5, cashValue: 1e5 }],
  ["premiumLoan", endowment, priced, { duration: 5, loanRate: 0.08 }],
  ["surrenderTable", endowment, priced, { charge, loanRate: 0.08 }],
  ["disabilityColumns", { ...basis, disability }, { sex: "male", radix: 10 }],
  ["disabilityPremium", cover, disabled],
  ["disabilityReserves", { ...cover, benefit: "instalments", instalments: 4 }, { ...basis, disability }],
  ["instalmentSchedule", { term: 10, amount: 100, instalments: 4, duration: 2 }],
  ["range", 1, 5, 2],
  onAxes("premiumGrid", endowment, priced, { ...axes, premiumTerm: [5, 15] }, { measure: "gross" }),
  onAxes("premiumGrid", general, full, axes, { measure: "net", derivative: "interest" }),
  onAxes("premiumGrid", endowment, priced, { interest: [0.04, { forward: [0.03] }] }, { sumAssuredFor: 900 }),
  onAxes("reserveGrid", endowment, priced, { ...axes, duration: [0, 1, 2, 9, 4] }, { method: "premium-sufficiency" }),
  onAxes(
    "reserveGrid",
    general,
    full,
    { age: [30, 40, 50], duration: [5, 2] },
    { measure: "premiumLoanYears", charge, loanRate: 0.07 },
  ),
  onAxes("disabilityGrid", cover, disabled, { incidenceMultiple: [1, 2], age: [25, 30, 35] }, { measure: "single" }),
  onAxes("premiumGridTiles", endowment, basis, { age: [30, 40, 50] }, { tileCells: 2 }),
  onAxes("reserveGridTiles", endowment, basis, { age: [30, 40], duration: [1, 2] }, { tileCells: 3 }),
  ["gridValue", grid, { age: 40 }],
  ["gridRows", grid],
  ["portfolio", { ...richColumns, premiumMultiple: 1.1, flatExtra: 0.001, flatExtraYears: 2, premium: 100 }],
  ["valuePortfolio", book, priced, { method: "zillmer", floor: true }],
  ["valuePortfolio", richBook, full, { method: "new-jersey", derivative: "mortality" }],
  ["project", richBook, full, experience, { step: "month", roundTo: 0.01, perPolicy: ["claims"] }],
  ["project", endowment, basis, { surrender: { values: [0, 0.1] }, lapse: 0.1 }],
  [
    "profitTest",
    endowment,
    priced,
    experience,
    { step: "year", premium: 60_000, reserve: { basis: priced, method: "zillmer", floor: true } },
  ],
  ["targetPremium", endowment, basis, { lapse: 0.02 }, { assetShare: 5e5, duration: 10 }, { step: "year" }],
  ["sensitivities", couple, priced, { method: "net", alive: "both" }],
  ["sensitivities", book, basis],
  ["lossDistribution", general, full, { duration: 2, premium: 50_000, levels: [0.9] }],
  ["percentilePremium", termCover, basis, { policies: 100, level: 0.9 }],
  ["valueScenarios", richBook, full, scenarios],
  ["stress", book, basis, { low: { interestShift: -0.01, mortalityMultiple: 1.1 } }],
  ["simulate", book, basis, { paths: 37, seed: 1, scenarios, level: 0.9 }],
  ["vasicek", shortRate],
  ["cir", shortRate],
  ["leeCarter", { count: 3, years: 3, seed: 2, b: [0.02, 0.01], minAge: 40, drift: -1, volatility: 1 }],
];

/** Makes the call on a copy of the library, and runs a generator to its end. */
export function perform(library, [name, ...input]) {
  const result = library[name](...input);
  return result?.next ? [...result] : result;
}

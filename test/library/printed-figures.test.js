import { describe, expect, it } from "vitest";
import { annuity, commutation, fundTable, premium, renewalPremiums, reserves } from "komutasi";
import { cso1980, tmi1999 } from "komutasi/tables";
import { expectClose } from "../support/assertions.js";
import { premiumBySummation } from "../support/oracle.js";

// Aprijon's table 2, t = 1..9, to the rupiah. A null is a cell that does not follow from the paper's own formula.
// Row M is listed at age 28, but its figures are those of age 45.
const APRIJON = [
  ["A", "male", 35, 42000000, [108028, 437618, 778991, 1132820, 1499817, 1880735, 2275532, 2684600, 1382305]],
  ["B", "male", 30, 100000000, [null, null, null, null, null, null, null, 6236458, 3203761]],
  ["C", "male", 32, 80000000, [187273, 801332, 1439511, 2104769, 2795355, 3511902, 4255894, 5028900, 2584597]],
  ["D", "male", 23, 24600000, [45143, 223147, 410513, 607966, 815775, 1033983, 1263130, 1504020, 771270]],
  ["E", "male", 36, 42000000, [111199, 443702, 788157, 1145244, 1515687, 1899402, 2296744, 2706845, 1395033]],
  ["F", "male", 37, 55000000, [150818, 591730, 1048597, 1522331, 2012777, 2520354, 3043864, 3581549, 1848697]],
  ["G", "female", 34, 30000000, [67134, 294123, null, 778546, 1036469, 1304037, 1581801, 1869463, 960799]],
  ["H", "female", 43, 60000000, [184206, 684116, 1200654, 1734185, 2282669, 2844624, 3418533, null, 2069438]],
  ["I", "female", 35, 46200000, [107137, null, 828447, 1212298, 1610264, 2023152, 2450447, 2892549, 1486729]],
  ["J", "male", 38, 50000000, [143651, 551380, 973991, 1411309, 1863682, 2329970, 2808517, 3297625, 1704306]],
  ["K", "male", 40, 49000000, [160278, 579381, 1012604, 1458762, 1916139, 2382979, 2855492, 3330730, 1724598]],
  ["L", "female", 33, 52800000, [114135, 509940, 923804, 1356151, 1807438, 2278162, 2766783, 3274324, null]],
  ["M", "male", 45, 45000000, [212474, 654803, 1099109, 1543326, 1985740, 2425450, 2863787, 3302105, 1710281]],
  ["N", "male", 55, 100000000, [878276, 2254107, 3609421, 4924722, 6189865, 7407876, 8567907, 9656263, 5091697]],
  ["O", "male", 42, 30000000, [114868, 387529, 666901, 951869, 1240051, 1529588, 1819144, 2107614, 1091797]],
];

describe("Aprijon's paper, on TMI 1999 at 5%", () => {
  const basis = { mortality: tmi1999.male, interest: 0.05 };

  it.each(APRIJON)("has the premium-sufficiency reserves of policy %s, to Rp 5", (_, sex, age, sumAssured, printed) => {
    const held = reserves(
      { product: "term", age, sex, term: 10, premiumTerm: 8, sumAssured },
      { mortality: tmi1999, interest: 0.05, expenses: { model: "classical", alpha: 0.005, gammaPaidUp: 0.03 } },
      { method: "premium-sufficiency" },
    );
    const sound = [...[-0.005 * sumAssured, ...printed, 0].entries()].filter(([, value]) => value !== null);
    expect(held).toHaveLength(11);
    expectClose(held, Object.fromEntries(sound), { abs: 5 });
  });

  // The paper works from rounded survivors, hence the tolerances.
  it("has its commutation values", () => {
    const printed = {
      D: { 35: 17412.3878, 36: 16556.1193 },
      N: { 35: 302034.2993, 43: 184583.5645, 45: 161986.2347 },
      M: { 35: 3029.8019, 45: 2737.4456 },
    };
    expectClose(commutation(basis), printed, { rel: 3e-5 });
  });

  it("has its premiums and annuity", () => {
    const policy = { product: "term", age: 35, term: 10, sumAssured: 42e6 };
    expectClose(
      premium({ ...policy, premiumTerm: 8 }, basis),
      { single: 705185.7964, net: 104545.6937 },
      { rel: 1e-5 },
    );
    expectClose(premium(policy, basis).net, 87676.8172, { rel: 1e-5 });
    expect(annuity({ age: 35, term: 10 }, basis)).toBeCloseTo(8.043, 4);
  });
});

describe("the textbook, on the 1980 CSO table", () => {
  const at = (interest) => ({ mortality: cso1980.male, interest });
  const endowment = { product: "endowment", age: 30, term: 20, sumAssured: 1000 };
  // Year 6 is printed as 168.9; its own fund over its own survivors is 166.9.
  const RESERVES = [
    23.1, 47.8, 74.5, 103.1, 133.8, 166.9, 202.3, 240.4, 281.3, 325.3, 372.6, 423.3, 478.0, 536.8, 600.1, 668.4, 742.0,
    821.4, 907.2, 1000,
  ];

  it.each([
    ["term", 2274721.67],
    ["pure-endowment", 76279689.24],
    ["endowment", 78554410.92],
  ])("has the single premium of a five-year %s at 45", (product, single) => {
    expectClose(premium({ product, age: 45, term: 5, sumAssured: 1e8 }, at(0.05)), { single }, { rel: 2e-6 });
  });

  it("has the level and renewable premiums", () => {
    expect(annuity({ age: 45, term: 5 }, at(0.05))).toBeCloseTo(4.504, 3);
    expect(premium({ product: "whole-life", age: 40, sumAssured: 1000 }, at(0.06)).net).toBeCloseTo(12.03, 2);
    expect(premium(endowment, at(0.075)).net).toBeCloseTo(23.02, 2);
    const renewable = renewalPremiums({ product: "term", age: 45, term: 5, sumAssured: 1e8 }, at(0.05));
    expectClose(renewable[0], 433335.25, { rel: 1e-5 });
  });

  it.each(["net", "retrospective"])("has the reserves of section 5.3 by the %s method", (method) => {
    expectClose(reserves(endowment, at(0.075), { method }), [0, ...RESERVES], { abs: 0.051 });
  });

  it("has the fund table of section 5.3", () => {
    const table = fundTable(endowment, at(0.075), { lives: 9_579_998 });
    const printed = {
      lives: { 0: 9579998, 9: 9403481, 19: 9022649 },
      deaths: { 0: 16573, 9: 26236, 19: 56031 },
      premiums: { 0: 220513685.5, 9: 216450133.0, 19: 207684551.1 },
      interest: { 0: 16538526.4, 9: 214655707.0, 19: 629487139.5 },
      claims: { 0: 16573000, 9: 26236000, 19: 56031000 },
      fund: { 0: 220479211.9, 9: 3050495799.7, 19: 8966618000 },
    };
    // The book counts whole deaths, and half a death is 3e-5 of the first year's.
    expectClose(table, printed, { rel: 3e-5 });
    expectClose(
      table,
      { reserve: RESERVES, netAmountAtRisk: { 9: 674.7 }, costOfInsurance: { 9: 1.9 } },
      { abs: 0.051 },
    );
  });

  it("prices with the expense table of section 6.3", () => {
    const expenses = {
      model: "schedule",
      perPolicy: [65.2, 22.12],
      perSumAssured: [0.00116, 0.00005],
      ofPremium: [0.96, ...Array(8).fill(0.12), ...Array(6).fill(0.088), 0.061],
      perClaim: 32.25,
      perClaimSumAssured: 0.0002,
    };
    const input = [
      { ...endowment, sumAssured: 100_000 },
      { ...at(0.075), expenses },
    ];
    expectClose(premium(...input), premiumBySummation(...input));
  });
});

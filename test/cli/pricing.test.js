// Figures are from the published texts named, or worked by hand. Where many flags meet, the library says what they mean.
import * as library from "komutasi";
import { tmi2011, tmi2019 } from "komutasi/tables";
import { describe, expect, test } from "vitest";
import { columnOf, json, save } from "./run.js";

const TEXTBOOK =
  "--table cso-1980 --sex male --interest 7.5% --product endowment --age 30 --term 20 --sum-assured 1000";
const ENDOWMENT = "--table tmi-2019 --sex male --interest 5% --product endowment --age 30 --term 20 --sum-assured 1e8";
const endowment = { product: "endowment", sex: "male", age: 30, term: 20, sumAssured: 1e8 };
const basis = { mortality: tmi2019, interest: 0.05 };
const DISABILITY = "--incidence tmi-2019,scale=10% --disabled-table tmi-2011,scale=2";
const disability = { incidence: library.scaleTable(tmi2019, 0.1), disabledMortality: library.scaleTable(tmi2011, 2) };
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe.concurrent("tables", () => {
  test("a file with both sexes is shown whole", async () => {
    const table = await json("table rates.csv");
    expect(columnOf(table, "qx")).toEqual([0.1, 0.2, 0.5, 1, 0.05, 0.1, 0.25, 1]);
    expect(table.rows[0]).toMatchObject({ sex: "male", age: 60, ex: expect.closeTo(0.9 + 0.72 + 0.36) });
  });

  test("improving, blending and scaling apply in that order", async () => {
    const table = await json("table rates.csv,scale=2,blend=25%,improve=10%,base-year=2020,birth-year=1960 --sex male");
    expect(columnOf(table, "qx")).toEqual(near([2 * 0.0625, 2 * 0.125 * 0.9, 2 * 0.3125 * 0.81, 1]));
  });

  test("a select table prices on its select rates", async () => {
    save("select.csv", "x,q[x],q[x]+1,qx+2\n60,0.01,0.03,0.05\n61,0.02,0.04,0.06\n62,0.03,0.05,0.07\n");
    const { single } = await json("premium --table select.csv --interest 0 --product term --age 60 --term 3");
    expect(single).toBeCloseTo(1 - 0.99 * 0.97 * 0.95, 12);
    expect(columnOf(await json("table select.csv --show select"), "year2")).toEqual([0.03, 0.04, 0.05]);
  });

  test("survival under de Moivre's law", async () => {
    const { rows } = await json("survival --table de-moivre,omega=100 --age 50 --years 2.5 --deferral 10");
    expect(rows).toEqual([
      { age: 50, years: 2.5, survival: expect.closeTo(0.75, 12), death: expect.closeTo(0.05, 12) },
    ]);
  });

  test("Aprijon's commutation columns", async () => {
    const { D, M } = (await json("columns --table tmi-1999 --sex male --interest 0.05")).rows[35];
    expect([D, M]).toEqual(near([17412.3878, 3029.8019], 0));
  });
});

describe.concurrent("premium", () => {
  test("Aprijon's first policy, to the cent", async () => {
    const { net } = await json(
      "premium --table tmi-1999 --sex male --interest 5% --product term --age 35 --term 10 --premium-term 8 --sum-assured 42000000",
    );
    expect(net.toFixed(2)).toBe("104545.24");
  });

  test("payment, benefits, expenses, ratings and riders all reach the library", async () => {
    const figures = await json(`premium ${ENDOWMENT} --premium-term 15 --frequency 4 --modal-loading 2%
      --premium-timing arrears --claim-timing immediate --fractional udd --death-benefit loan,years=20,interest=9%
      --survival-benefit 5=10%,10=20% --maturity-benefit 70% --return-of-premiums --mortality-multiple 150% --age-shift 2
      --premium-multiple 1.1 --flat-extra 5‰ --flat-extra-years 3 --expenses per-policy=5e5,100_000,of-premium=40%,5%
      --rider waiver,amount=2e6,cover-to-age=45 --rider annuity,amount=1e6,for-life=true ${DISABILITY} --recovery 5%`);
    const policy = {
      ...endowment,
      ...{ premiumTerm: 15, frequency: 4, modalLoading: 0.02, premiumTiming: "arrears", claimTiming: "immediate" },
      deathBenefit: library.loanCover({ years: 20, interest: 0.09 }),
      survivalBenefit: [0, 0, 0, 0, 0.1, 0, 0, 0, 0, 0.2, 0],
      ...{ maturityBenefit: 0.7, returnOfPremiums: true },
      rating: { mortalityMultiple: 1.5, ageShift: 2, premiumMultiple: 1.1, flatExtra: 0.005, flatExtraYears: 3 },
      riders: [
        { benefit: "waiver", amount: 2e6, coverToAge: 45 },
        { benefit: "annuity", amount: 1e6, forLife: true },
      ],
    };
    const expenses = { model: "schedule", perPolicy: [5e5, 1e5], ofPremium: [0.4, 0.05] };
    const full = { ...basis, expenses, fractional: "udd", disability: { ...disability, recovery: 0.05 } };
    const { riders, ...expected } = library.premium(policy, full);
    const all = { ...expected, waiverGross: riders[0].gross, annuityNet: riders[1].net };
    expect(Object.keys(all).map((key) => figures[key])).toEqual(near(Object.values(all), 5));
  });

  test("a budget is met exactly, also by a rated life under a lien", async () => {
    const policy = ENDOWMENT.replace("--sum-assured 1e8", "--budget gross=5e6 --expenses loading=10%,constant=1000");
    const [standard, rated] = await Promise.all([
      json(`premium ${policy}`),
      json(`premium ${policy} --age-shift 3 --lien level`),
    ]);
    expect([standard.gross, rated.gross, rated.sumAssured]).toEqual(near([5e6, 5e6, standard.sumAssured], 3));
    expect(rated.lienCut).toBeGreaterThan(0);
  });

  test("the breakdown adds up to the gross premium", async () => {
    const { rows, alpha, beta, gross } = await json(
      `premium ${ENDOWMENT} --expenses alpha=3%,beta=5% --show breakdown`,
    );
    expect(rows[7].risk + rows[7].savings + alpha + beta).toBeCloseTo(gross, 4);
  });

  test("the textbook's renewable term", async () => {
    const { rows } = await json(
      "premium --table cso-1980 --sex male --interest 5% --product term --age 45 --term 5 --sum-assured 1e8 --show renewal",
    );
    expect(rows[0]).toMatchObject({ year: 1, age: 45, renewable: expect.closeTo((1e8 * 0.00455) / 1.05, 4) });
  });

  test("a joint annuity on a file's two sexes and a curve from a file", async () => {
    save("curve.csv", "maturity,spot\n1,10%\n2,20%\n");
    const { presentValue } = await json(
      "annuity --table rates.csv --sex male --interest curve.csv --age 60 --term 2 --payout timing=arrears --second-life joint,age=61,sex=female",
    );
    expect(presentValue).toBeCloseTo((0.9 * 0.9) / 1.1 + (0.72 * 0.675) / 1.2 ** 2, 12);
  });
});

describe.concurrent("reserves and surrender", () => {
  test("the textbook's reserves, by two methods", async () => {
    const { rows } = await json(`reserves ${TEXTBOOK} --method net,retrospective`);
    expect(rows[10]).toEqual({
      duration: 10,
      age: 40,
      net: expect.closeTo(325.3, 1),
      retrospective: expect.closeTo(325.3, 1),
    });
  });

  test("its fund, and the unearned premium at mid-year", async () => {
    expect((await json(`reserves ${TEXTBOOK} --show fund --radix 1000`)).rows[0].deaths).toBeCloseTo(1.73, 9);
    expect((await json(`reserves ${TEXTBOOK} --duration 10.5`)).rows[0].unearnedPremium).toBeCloseTo(23.02 / 2, 2);
  });

  test("the first premium of full preliminary term is the year's cost", async () => {
    const { rows } = await json(`reserves ${TEXTBOOK} --show premiums --method full-preliminary-term`);
    expect(rows[0].premium).toBeCloseTo(1.73 / 1.075, 9);
  });

  test("the surrender table, and one duration of it", async () => {
    const flags = `surrender ${TEXTBOOK} --charge of-reserve=10%`;
    const { rows } = await json(`${flags} --loan-rate 8%`);
    expect(rows[10].cashValue).toBeCloseTo(0.9 * 325.3, 1);
    expect(rows[10]).toMatchObject(await json(`${flags} --show options --duration 10`));
    expect((await json(`${flags} --show loan --duration 1 --loan-rate 8%`)).yearsInForce).toBe(
      rows[1].premiumLoanYears,
    );
  });
});

describe.concurrent("disability", () => {
  const COVER = `disability --table tmi-2019 --sex male --interest 5% --age 30 --term 20 --sum-assured 1e8 ${DISABILITY}`;
  const cover = { sex: "male", age: 30, term: 20 };

  test("the four benefits, with their assumptions", async () => {
    const result = await json(COVER);
    const benefits = [
      { benefit: "lump-sum", amount: 1e8 },
      { benefit: "waiver", amount: library.premium(endowment, basis).gross },
      { benefit: "annuity", amount: 1e7 },
      { benefit: "instalments", amount: 1e8, instalments: 10 },
    ];
    expect(result.assumedIncidence).toBe("tmi-2019,scale=10%");
    expect(result.rows).toMatchObject(
      benefits.map((one) => ({ ...one, ...library.disabilityPremium({ ...cover, ...one }, { ...basis, disability }) })),
    );
  });

  test("an annuity for life is covered for the term only", async () => {
    const forLife = { ...cover, benefit: "annuity", amount: 1e7, term: undefined, coverToAge: 50 };
    const { disabled } = library.disabilityReserves(forLife, { ...basis, disability });
    expect(columnOf(await json(`${COVER} --rider annuity,for-life=true --show reserves`), "disabled")).toEqual([
      ...disabled,
    ]);
  });

  test("the table starts from the radix", async () => {
    expect((await json(`${COVER} --show table --radix 500`)).rows[0]).toMatchObject({
      age: 0,
      active: 500,
      disabled: 0,
    });
  });

  test("instalments stop at maturity, which pays the rest", async () => {
    const schedule = await json(
      "disability --term 5 --sum-assured 100 --rider instalments,instalments=4 --show instalments --duration 2",
    );
    expect(columnOf(schedule, "paid")).toEqual([0, 0, 0, 25, 25, 50]);
  });
});

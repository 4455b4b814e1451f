// The backward recursion of each life group, with scenarios in the lanes.
import { Cell } from "../book/cell-table";
import { tableOf } from "../book/cells";
import { isSet, whole } from "../job";
import { SCENARIO_FACTORS, SCENARIO_VALUES, SHOCKS, SHOCKS_BY_YEAR, SPARE_SHEET, WORK } from "../layout";
import { BLOCK_SCENARIOS, MAX_YEARS } from "../limits";
import { add, addProduct, complement, constant, lanes, lesser, mul, scale, subProduct } from "../numbers/arithmetic";
import { Jet } from "../numbers/jet";
import { prepareInterest } from "../policy/interest";
import { writeRates } from "../policy/mortality";
import { getPart, rowOf } from "../policy/sheet";
import { claimFactor, geometricPayment, needsRoots, paymentBase, paymentSlope } from "../policy/timing";
import { Column, Setting } from "../protocol";
import { amountsOf, DUE, groups, interestByPolicyYear, ON_DEATH, PREMIUM, YEAR } from "./life-groups";
import { pathYear, scenarioDiscount, shockAge } from "./scenario";

/** A run of one number for each scenario of the block. */
const RUN = (BLOCK_SCENARIOS + 8) * 8;
const BENEFITS = WORK;
const PREMIUMS = WORK + RUN;
const ONES = WORK + 2 * RUN;
const WHOLE_PAYMENTS = WORK + 3 * RUN;

/** Each year has ten runs: v, the claim factor, then the base and slope of a premium in 1, 2, 4 and 12 parts. */
// @inline
function factorRuns(year: i32): usize {
  return SCENARIO_FACTORS + year * 10 * RUN;
}

// @inline
function paymentRuns(k: i32): i32 {
  return 2 * (32 - clz(k)) * RUN;
}

function prepareFactors<T>(scenarios: i32, years: i32, frequencies: i32): void {
  const arrears = isSet(Setting.arrears);
  for (let year = 0; year < years; year++) {
    const runs = factorRuns(year);
    // One more than there are, for the spare lane.
    for (let s = 0; s <= scenarios; s++) store<f64>(runs + s * 8, scenarioDiscount(min(s, scenarios - 1), year, year));
    for (let at = runs; at < runs + scenarios * 8; at += lanes<T>() * 8) {
      const v = load<T>(at);
      store<T>(at, claimFactor<T>(v), RUN);
      for (let rest = frequencies; rest != 0; rest &= rest - 1) {
        const k = ctz(rest);
        store<T>(at + paymentRuns(k), paymentBase<T>(v, k, arrears));
        store<T>(at + paymentRuns(k), paymentSlope<T>(v, k, arrears), RUN);
      }
    }
  }
}

/** The shocks come by scenario; the lanes need neighbouring scenarios side by side. */
function transposeShocks(scenarios: i32): void {
  const size = whole(Setting.scenarioYears) * whole(Setting.shockAges);
  for (let s = 0; s < scenarios; s++) {
    for (let k = 0; k < size; k++)
      store<f64>((k * scenarios + s) * 8, load<f64>((s * size + k) * 8, SHOCKS), SHOCKS_BY_YEAR);
  }
  for (let s = 0; s <= scenarios; s++) store<f64>(s * 8, 1, ONES);
}

// @inline
function shockedRate<T>(shocks: usize, rate: f64): T {
  return lesser<T>(scale<T>(load<T>(shocks), rate), constant<T>(1));
}

/** Under a constant force a premium's value is not linear in q, so it is worked out whole, as a base with no slope. */
function paymentsByRoots<T>(bytes: usize, rate: f64, shocks: usize, runs: usize, k: i32): usize {
  for (let s: usize = 0; s < bytes; s += lanes<T>() * 8) {
    const survive = mul<T>(load<T>(runs + s), complement<T>(shockedRate<T>(shocks + s, rate)));
    store<T>(s, geometricPayment<T>(survive, k, isSet(Setting.arrears)), WHOLE_PAYMENTS);
    store<T>(s, constant<T>(0), WHOLE_PAYMENTS + RUN);
  }
  return WHOLE_PAYMENTS;
}

function stepBack<T>(bytes: usize, rate: f64, shocks: usize, runs: usize, payments: usize, amounts: usize): void {
  const onDeath = constant<T>(load<f64>(amounts, ON_DEATH));
  const due = constant<T>(load<f64>(amounts, DUE));
  const premium = constant<T>(load<f64>(amounts, PREMIUM));
  let s: usize = 0;
  do {
    const q = shockedRate<T>(shocks + s, rate);
    const survive = mul<T>(load<T>(runs + s), complement<T>(q));
    const pay = subProduct<T>(load<T>(payments + s), load<T>(payments + s, RUN), q);
    const benefit = addProduct<T>(due, onDeath, mul<T>(load<T>(runs + s, RUN), q));
    store<T>(s, addProduct<T>(benefit, survive, load<T>(s, BENEFITS)), BENEFITS);
    store<T>(s, addProduct<T>(mul<T>(premium, pay), survive, load<T>(s, PREMIUMS)), PREMIUMS);
  } while ((s += lanes<T>() * 8) < bytes);
}

function valueGroup<T>(group: Cell, scenarios: i32): void {
  const bytes = <usize>scenarios * 8;
  const duration = group.link;
  const years = group.years - 1;
  const amounts = amountsOf(group);
  const firstFactors = interestByPolicyYear() ? duration : 0;
  writeRates<f64>(
    SPARE_SHEET,
    Column.rate,
    0,
    tableOf(group.sex),
    group.age - duration,
    group.multiple,
    min(duration + years, MAX_YEARS),
  );
  for (let s: usize = 0; s < bytes; s += lanes<T>() * 8) {
    store<T>(s, constant<T>(load<f64>(amounts + years * YEAR, DUE)), BENEFITS);
    store<T>(s, constant<T>(0), PREMIUMS);
  }
  for (let year = years - 1; year >= 0; year--) {
    const rate = getPart(rowOf(duration + year, SPARE_SHEET), Column.rate, 0);
    const shock = pathYear(year) * whole(Setting.shockAges) + shockAge(group.age + year);
    const shocks = rate < 1 && isSet(Setting.shockAges) ? SHOCKS_BY_YEAR + shock * bytes : ONES;
    const runs = factorRuns(firstFactors + year);
    const k = group.frequency;
    const payments = needsRoots(k) ? paymentsByRoots<T>(bytes, rate, shocks, runs, k) : runs + paymentRuns(k);
    stepBack<T>(bytes, rate, shocks, runs, payments, amounts + year * YEAR);
  }
  for (let s: usize = 0; s < bytes; s += lanes<T>() * 8) {
    const premiums = SCENARIO_VALUES + BLOCK_SCENARIOS * 8 + s;
    store<T>(s, add<T>(load<T>(s, SCENARIO_VALUES), load<T>(s, BENEFITS)), SCENARIO_VALUES);
    store<T>(premiums, add<T>(load<T>(premiums), load<T>(s, PREMIUMS)));
  }
}

function valueGroups<T>(scenarios: i32): void {
  let years = 0;
  let frequencies = 0;
  for (let index = 0; index < groups.count; index++) {
    const group = groups.at(index);
    years = max(years, group.years - 1 + (interestByPolicyYear() ? group.link : 0));
    frequencies |= 1 << group.frequency;
  }
  if (ASC_FEATURE_SIMD) prepareInterest<v128>();
  else prepareInterest<Jet>();
  prepareFactors<T>(scenarios, years, frequencies);
  transposeShocks(scenarios);
  for (let index = 0; index < groups.count; index++) valueGroup<T>(groups.at(index), scenarios);
}

/** Adds the groups' benefits and premiums, under each scenario of the block, to the scenario values. */
export function valueLifeGroups(scenarios: i32): void {
  if (ASC_FEATURE_SIMD) valueGroups<v128>(scenarios);
  else valueGroups<f64>(scenarios);
}

// Projects one cell. Its flows are linear in the number of policies, the sum assured and the premium, so one pass
// gives both the cell's share of the totals and each policy's present values.
import { Cell } from "../book/cell-table";
import { valueCell } from "../book/cells";
import { inYear, isSet, setting, whole } from "../job";
import { SPARE_SHEET } from "../layout";
import { MAX_YEARS } from "../limits";
import { lanes } from "../numbers/arithmetic";
import { root } from "../numbers/functions";
import { writeRates } from "../policy/mortality";
import { premiumsRefunded } from "../policy/recursion";
import { getPart, reaches, rowOf, yearsOf } from "../policy/sheet";
import { cashValueAfterBenefit } from "../policy/surrender";
import { deathBenefitIn, survivalBenefitAt } from "../policy/years";
import { Column, Fault, Flow, ScheduleId, Setting, SexCode, StepFactor, SurrenderSource, TableSlot } from "../protocol";
import {
  addAt,
  addShape,
  factorAt,
  IN_FORCE,
  LEAVING,
  PAYING,
  PREMIUM_DUE,
  shapeFrom,
  shapeInForce,
  STEP_LAPSE,
  STEP_SURVIVAL,
  worth,
  YEAR_PASSED,
} from "./steps";

/** A cell's present values: for each flow, what it is worth per policy, per unit of sum assured and per unit of premium. */
export const UNIT_VALUES = (Flow.netCashFlow + 1) * 24;

enum Per {
  policy,
  sumAssured,
  premium,
}

// @inline
function addValue(values: usize, flow: Flow, per: Per, value: f64): void {
  const at = values + flow * 24 + per * 8;
  store<f64>(at, load<f64>(at) + value);
}

/** Fills STEP_SURVIVAL, and returns the cell's years, or minus its `Fault`. */
function prepareSurvival<T>(cell: Cell, firstYear: i32, steps: i32): i32 {
  const slot = cell.sex == SexCode.female ? TableSlot.actualFemale : TableSlot.actualMale;
  const span = writeRates<f64>(SPARE_SHEET, Column.rate, 0, slot, cell.age, cell.multiple, min(cell.years, MAX_YEARS));
  if (!reaches(span, cell.years)) return -Fault.pastExperience;
  const years = yearsOf(span);
  if (cell.elapsed > years * steps) return -Fault.pastEnd;
  for (let year = firstYear; year < years; year++) {
    store<f64>(year * 8, 1 - getPart(rowOf(year, SPARE_SHEET), Column.rate, 0), STEP_SURVIVAL);
  }
  store<f64>(years * 8, 1, STEP_SURVIVAL);
  for (let year = firstYear; year < years; year += lanes<T>()) {
    store<T>(year * 8, root<T>(load<T>(year * 8, STEP_SURVIVAL), steps), STEP_SURVIVAL);
  }
  return years;
}

function enter(cell: Cell, values: usize, step: i32): void {
  const perPolicy = setting(Setting.initialPerPolicy);
  const perSumAssured = setting(Setting.initialPerSumAssured);
  const discount = load<f64>(factorAt(StepFactor.start, step));
  if (step > 0) addAt(Flow.entrants, step, cell.policies);
  addAt(Flow.expenses, step, perPolicy * cell.policies + perSumAssured * cell.sumAssured);
  addValue(values, Flow.expenses, Per.policy, perPolicy * discount);
  addValue(values, Flow.expenses, Per.sumAssured, perSumAssured * discount);
}

// @inline
function addClaimExpenses(values: usize, worthOfClaims: f64): void {
  addValue(values, Flow.claimExpenses, Per.policy, worthOfClaims * setting(Setting.actualPerClaim));
  addValue(values, Flow.claimExpenses, Per.sumAssured, worthOfClaims * setting(Setting.actualPerClaimSumAssured));
}

// @inline
function claimCost(cell: Cell): f64 {
  return setting(Setting.actualPerClaim) * cell.policies + setting(Setting.actualPerClaimSumAssured) * cell.sumAssured;
}

// @inline
function projectPremiums(cell: Cell, values: usize, year: i32, step: i32, steps: i32): void {
  let paying: usize = IN_FORCE;
  if (cell.frequency != steps) shapeFrom((paying = PAYING), steps, PREMIUM_DUE, 0, 1);
  const perInstalment = 1.0 / cell.frequency;
  const flatExtra = cell.flatExtraYears == 0 || year < cell.flatExtraYears ? cell.flatExtra : 0;
  const total = (cell.premiums + flatExtra * cell.sumAssured) * perInstalment;
  const value = worth(StepFactor.start, step, steps, paying) * perInstalment;
  addShape(Flow.premiums, step, steps, paying, total);
  addValue(values, Flow.premiums, Per.premium, value);
  if (flatExtra > 0) addValue(values, Flow.premiums, Per.sumAssured, value * flatExtra);
  const commission = inYear(ScheduleId.commission, year);
  const expense = inYear(ScheduleId.actualOfPremium, year);
  if (commission > 0)
    payShare(Flow.commission, values, step, steps, paying, commission * total, commission * value, flatExtra);
  if (expense > 0) payShare(Flow.expenses, values, step, steps, paying, expense * total, expense * value, flatExtra);
}

/** A cost that goes with the premiums. */
function payShare(
  flow: Flow,
  values: usize,
  step: i32,
  steps: i32,
  paying: usize,
  total: f64,
  value: f64,
  flatExtra: f64,
): void {
  addShape(flow, step, steps, paying, total);
  addValue(values, flow, Per.premium, value);
  addValue(values, flow, Per.sumAssured, value * flatExtra);
}

// @inline
function projectDeaths(cell: Cell, values: usize, year: i32, step: i32, steps: i32, dying: f64, m: i32): void {
  const benefit = deathBenefitIn(year);
  const refund = isSet(Setting.refundYears) ? premiumsRefunded(year, m) : 0;
  addShape(Flow.deaths, step, steps, IN_FORCE, dying * cell.policies);
  if (benefit + refund == 0) return;
  const value = dying * worth(StepFactor.claim, step, steps, IN_FORCE);
  addShape(Flow.claims, step, steps, IN_FORCE, dying * (benefit * cell.sumAssured + refund * cell.premiums));
  addValue(values, Flow.claims, Per.sumAssured, value * benefit);
  if (refund > 0) addValue(values, Flow.claims, Per.premium, value * refund);
  if (!isSet(Setting.actualPerClaim) && !isSet(Setting.actualPerClaimSumAssured)) return;
  addShape(Flow.claimExpenses, step, steps, IN_FORCE, dying * claimCost(cell));
  addClaimExpenses(values, dying * worth(StepFactor.inflatedClaim, step, steps, IN_FORCE));
}

// @inline
function projectMaintenance(cell: Cell, values: usize, year: i32, step: i32, steps: i32): void {
  const perStep = steps == 1 ? 1.0 : 1.0 / 12;
  const perPolicy = inYear(ScheduleId.actualPerPolicy, year) * perStep;
  const perSumAssured = inYear(ScheduleId.actualPerSumAssured, year) * perStep;
  const value = worth(StepFactor.inflatedStart, step, steps, IN_FORCE);
  addShape(Flow.maintenance, step, steps, IN_FORCE, perPolicy * cell.policies + perSumAssured * cell.sumAssured);
  addValue(values, Flow.expenses, Per.policy, value * perPolicy);
  addValue(values, Flow.expenses, Per.sumAssured, value * perSumAssured);
}

/** Cash values, which the worksheet holds for a sum of `size`, grow in a straight line through the year. */
// @inline
function projectSurrenders(cell: Cell, values: usize, year: i32, step: i32, steps: i32, lapsing: f64, size: f64): void {
  const scheduled = whole(Setting.surrenderSource) == SurrenderSource.schedule;
  const opening = scheduled ? inYear(ScheduleId.surrenderValue, year) : cashValueAfterBenefit(0, year) / size;
  const closing = scheduled ? opening : getPart(rowOf(year + 1), Column.cashValue, 0) / size;
  shapeFrom(LEAVING, steps, YEAR_PASSED, opening, closing - opening);
  addShape(Flow.surrenders, step, steps, LEAVING, lapsing * cell.sumAssured);
  addValue(values, Flow.surrenders, Per.sumAssured, lapsing * worth(StepFactor.end, step, steps, LEAVING));
}

function paySurvivors(cell: Cell, values: usize, step: i32, alive: f64, benefit: f64): void {
  addAt(Flow.survivalBenefits, step, alive * benefit * cell.sumAssured);
  addValue(values, Flow.survivalBenefits, Per.sumAssured, alive * benefit * load<f64>(factorAt(StepFactor.end, step)));
}

function mature(cell: Cell, values: usize, step: i32, alive: f64): void {
  addAt(Flow.maturities, step, alive * cell.policies);
  if (!isSet(Setting.maturity)) return;
  paySurvivors(cell, values, step, alive, setting(Setting.maturity));
  addAt(Flow.claimExpenses, step, alive * claimCost(cell));
  addClaimExpenses(values, alive * load<f64>(factorAt(StepFactor.inflatedClaim, step)));
}

/** Adds the selected cell to the flows and writes its `values`. Returns its years, or minus its `Fault`. */
export function projectCell(cell: Cell, values: usize, steps: i32): i32 {
  const elapsed = cell.elapsed;
  const firstYear = steps == 1 ? max(elapsed, 0) : max(elapsed, 0) / 12;
  const n = ASC_FEATURE_SIMD
    ? prepareSurvival<v128>(cell, firstYear, steps)
    : prepareSurvival<f64>(cell, firstYear, steps);
  if (n < 0) return n;
  const m = cell.premiumTerm == 0 ? n : min(cell.premiumTerm, n);
  const size = cell.size > 0 ? cell.size : 1;
  if (whole(Setting.surrenderSource) == SurrenderSource.reserves)
    valueCell(cell, size, isSet(Setting.sizeMatters) ? 1 : 0);
  if (cell.frequency != steps) {
    for (let s = 0; s < steps; s++) store<f64>(s * 8, <f64>((s * cell.frequency) % steps == 0), PREMIUM_DUE);
  }
  for (let at = values; at < values + UNIT_VALUES; at += 24) {
    store<u64>(at, 0);
    store<u64>(at, 0, 8);
    store<u64>(at, 0, 16);
  }
  if (elapsed <= 0) enter(cell, values, -elapsed);

  let alive = 1.0;
  for (let year = firstYear; year < n; year++) {
    const step = year * steps - elapsed;
    const surviving = load<f64>(year * 8, STEP_SURVIVAL);
    const lapsing = surviving * load<f64>(year * 8, STEP_LAPSE);
    const inLastStep = shapeInForce(max(-step, 0), steps, alive, surviving - lapsing);
    addShape(Flow.lives, step, steps, IN_FORCE, cell.policies);
    if (year < m) projectPremiums(cell, values, year, step, steps);
    projectMaintenance(cell, values, year, step, steps);
    projectDeaths(cell, values, year, step, steps, 1 - surviving, m);

    // Nobody lapses at the very moment of maturity.
    alive = inLastStep * (year < n - 1 ? surviving - lapsing : surviving);
    if (year == n - 1) store<f64>((steps - 1) * 8, 0, IN_FORCE);
    addShape(Flow.lapses, step, steps, IN_FORCE, lapsing * cell.policies);
    if (isSet(Setting.surrenderSource)) projectSurrenders(cell, values, year, step, steps, lapsing, size);
    if (survivalBenefitAt(year + 1) > 0)
      paySurvivors(cell, values, step + steps - 1, alive, survivalBenefitAt(year + 1));
    if (year == n - 1) mature(cell, values, step + steps - 1, alive);
  }

  let perPolicy = 0.0,
    perSumAssured = 0.0,
    perPremium = 0.0;
  for (let at = values + Flow.commission * 24; at < values + Flow.netCashFlow * 24; at += 24) {
    perPolicy += load<f64>(at);
    perSumAssured += load<f64>(at, 8);
    perPremium += load<f64>(at, 16);
  }
  addValue(values, Flow.netCashFlow, Per.policy, -perPolicy);
  addValue(values, Flow.netCashFlow, Per.sumAssured, load<f64>(values, 8) - perSumAssured);
  addValue(values, Flow.netCashFlow, Per.premium, load<f64>(values, 16) - perPremium);
  return n;
}

// Policies on lives with the same future mortality can be added up, year by year, before any scenario is run.
import { Cell, CellTable, packCode } from "../book/cell-table";
import { deathCoverOf, maturityOf, tableOf } from "../book/cells";
import { byteOf, durationOf, numberOf, ratedAgeOf, yearsOfRow } from "../book/rows";
import { change, inYear, isSet, tableField, whole } from "../job";
import { JOB_STORE, LIFE_GROUP_SLOTS, LIFE_GROUPS, MAX_LIFE_GROUPS } from "../layout";
import { MAX_YEARS, TILE_ROWS } from "../limits";
import { premiumsRefunded } from "../policy/recursion";
import { survivalBenefitAt } from "../policy/years";
import { Curve, RowColumn, ScheduleId, Setting, TableField } from "../protocol";

/** A group's amounts for one year ahead: paid on death, due to survivors at its start, and the year's premiums. */
export const ON_DEATH = 0;
export const DUE = 8;
export const PREMIUM = 16;
export const YEAR = 24;
const GROUP_BYTES = (MAX_YEARS + 1) * YEAR;

/** A group's `age` is the attained age, its `link` the duration of one of its policies, and `years` the most left + 1. */
export const groups = changetype<CellTable>(memory.data(32));

export function clearLifeGroups(rows: i32): void {
  groups.reset(LIFE_GROUPS, LIFE_GROUP_SLOTS, min(rows, MAX_LIFE_GROUPS));
}

export function hasRoomForLives(): bool {
  return groups.count + TILE_ROWS <= MAX_LIFE_GROUPS;
}

// @inline
export function amountsOf(group: Cell): usize {
  return JOB_STORE + groups.indexOf(group) * GROUP_BYTES;
}

export function interestByPolicyYear(): bool {
  return !isSet(Setting.hasRatePaths) && whole(Setting.curve) != Curve.flat;
}

// @inline
function addAmount(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) + value);
}

function groupOf(row: i32, duration: i32): Cell {
  const sex = byteOf(RowColumn.sex, row);
  const selected = interestByPolicyYear() ? duration : min(duration, tableField(tableOf(sex), TableField.selectPeriod));
  const code = packCode(0, sex, byteOf(RowColumn.frequency, row), ratedAgeOf(row) + duration, 0, 0, 0, selected);
  const group = groups.find(code, numberOf(RowColumn.mortalityMultiple, row), 0, 0);
  if (group.years == 0) {
    group.link = duration;
    memory.fill(amountsOf(group), 0, GROUP_BYTES);
  }
  return group;
}

/** Adds the rows that `valueRows` has just priced to their groups. A policy that has not started is left out. */
export function groupByLife(rows: i32): void {
  for (let row = 0; row < rows; row++) {
    const duration = durationOf(row);
    if (duration < 0) continue;
    const n = yearsOfRow(row);
    const given = byteOf(RowColumn.premiumTerm, row);
    const m = given == 0 ? n : min(given, n);
    const product = byteOf(RowColumn.product, row) & 3;
    const policies = numberOf(RowColumn.policies, row);
    const sum = policies * numberOf(RowColumn.sumAssured, row);
    const cover = sum * deathCoverOf(product);
    const premium = policies * numberOf(RowColumn.net, row);
    const group = groupOf(row, duration);
    group.years = max(group.years, n - duration + 1);

    const issue = amountsOf(group) - duration * YEAR;
    for (let year = duration; year < n; year++) {
      const at = issue + year * YEAR;
      addAmount(at + ON_DEATH, cover * inYear(ScheduleId.deathBenefit, year));
      addAmount(at + DUE, sum * survivalBenefitAt(year));
      addAmount(at + PREMIUM, premium * <f64>(year < m));
    }
    addAmount(issue + n * YEAR + DUE, sum * (maturityOf(product) + survivalBenefitAt(n)));
    if (!isSet(Setting.refundYears)) continue;
    change(Setting.frequency, group.frequency);
    const standard = policies * numberOf(RowColumn.standard, row);
    for (let year = duration; year < n; year++)
      addAmount(issue + year * YEAR + ON_DEATH, standard * premiumsRefunded(year, m));
  }
}

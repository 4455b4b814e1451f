// Level policies of a portfolio, straight from one set of commutation columns a sex.
import { D, fillColumns, closingAge, M, N, NEVER, RECORD } from "../grid/level-columns";
import { inYear, isSet, setting, tableEnd, tableField, whole } from "../job";
import { LEVEL_COLUMNS } from "../layout";
import { life } from "../policy/sheet";
import { Method, RowColumn, ScheduleId, Setting, SexCode, TableField } from "../protocol";
import { deathCoverOf, maturityOf, tableOf } from "./cells";
import { byteOf, durationOf, numberOf, putNumber, ratedAgeOf, termOf } from "./rows";

/** For each sex code: the address of its columns, its first age, the age after its last, and its longest reach. */
const BY_SEX = memory.data(64);

let perKept = 0.0;
let heldAlpha = 0.0;
let heldGamma = 0.0;

export function prepareLevelRows(): void {
  memory.fill(BY_SEX, 0, 64);
  if (!isSet(Setting.level)) return;
  life(0).multiple = 1;
  for (let sex = isSet(Setting.bySex) ? SexCode.male : SexCode.unspecified; sex <= SexCode.female; sex++) {
    const slot = tableOf(sex);
    const columns = LEVEL_COLUMNS + slot * 8;
    const from = tableField(slot, TableField.minAge);
    const end = tableEnd(slot);
    fillColumns<f64>(columns, slot, from, end, life(0), life(0), 0, 0, 0);
    const closing = closingAge(columns, slot, from, end, 1, end - 1);
    if (closing == 0) continue;
    store<u32>(BY_SEX + sex * 16, columns);
    store<i32>(BY_SEX + sex * 16, from, 4);
    store<i32>(BY_SEX + sex * 16, end, 8);
    store<i32>(BY_SEX + sex * 16, closing == NEVER ? end : NEVER, 12);
  }
  const method = whole(Setting.method);
  perKept = 1 / (1 - inYear(ScheduleId.ofPremium, 0));
  heldAlpha = method >= Method.zillmer ? setting(Setting.alpha) : 0;
  heldGamma = method == Method.premiumSufficiency ? setting(Setting.gammaPaidUp) : 0;
}

// @inline
function unitReserve(now: usize, claims: f64, tail: f64, lastN: f64, premium: f64): f64 {
  const nowN = load<f64>(now, N);
  const paying = nowN - lastN;
  return (
    (claims * load<f64>(now, M) + heldGamma * nowN - tail - premium * (paying + abs(paying)) * 0.5) / load<f64>(now, D)
  );
}

/** Writes the row's net and standard premiums and reserve, and returns its years; or 0 if it needs the general path. */
// @inline
export function valueLevelRow(row: i32): i32 {
  const table = BY_SEX + (byteOf(RowColumn.sex, row) & 3) * 16;
  const age = ratedAgeOf(row);
  const term = termOf(row);
  const given = byteOf(RowColumn.premiumTerm, row);
  const years = min(term, load<i32>(table, 8) - age);
  const plain = byteOf(RowColumn.frequency, row) == 1 && numberOf(RowColumn.mortalityMultiple, row) == 1;
  if (!plain || age < load<i32>(table, 4) || years <= 0 || age + term > load<i32>(table, 12) || given > term) return 0;

  const paid = min(given == 0 ? term : given, years);
  const issue = load<u32>(table) + age * RECORD;
  const last = issue + years * RECORD;
  const product = byteOf(RowColumn.product, row) & 3;
  const claims = deathCoverOf(product) * inYear(ScheduleId.deathBenefit, 0);
  const maturity = maturityOf(product);
  const lastN = load<f64>(issue + paid * RECORD, N);
  const perAnnuity = 1 / (load<f64>(issue, N) - lastN);
  const tail = claims * load<f64>(last, M) - maturity * load<f64>(last, D);
  const net = (claims * load<f64>(issue, M) - tail) * perAnnuity;
  const perAlpha = load<f64>(issue, D) * perAnnuity;
  const perGamma = (load<f64>(issue, N) - load<f64>(last, N)) * perAnnuity;
  const costs =
    setting(Setting.alpha) * perAlpha + setting(Setting.gammaPaidUp) * (perGamma - 1) + setting(Setting.gamma);
  const sum = numberOf(RowColumn.sumAssured, row);
  putNumber(RowColumn.net, row, sum * net);
  putNumber(
    RowColumn.standard,
    row,
    sum * (net * (1 + setting(Setting.loading)) + costs) * perKept + setting(Setting.constant),
  );

  const t = durationOf(row);
  const premium = net + heldAlpha * perAlpha + heldGamma * perGamma;
  const heldTail = tail + heldGamma * load<f64>(last, N);
  let reserve = t < 0 ? 0 : maturity;
  if (<u32>t < <u32>years) {
    reserve = t == 0 ? 0 - heldAlpha : unitReserve(issue + t * RECORD, claims, heldTail, lastN, premium);
    const fraction = numberOf(RowColumn.yearFraction, row);
    if (fraction > 0) {
      const next = t + 1 == years ? maturity : unitReserve(issue + (t + 1) * RECORD, claims, heldTail, lastN, premium);
      reserve = (1 - fraction) * (reserve + premium * <f64>(t < paid) - heldGamma) + fraction * next;
    }
  }
  putNumber(RowColumn.reserve, row, sum * reserve);
  return years;
}

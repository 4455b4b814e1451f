// What a box of level policies works out once, so that its cells are only loads and arithmetic.
import { inYear, setting, tableEnd, tableField, whole } from "../job";
import { AGE_OFFSETS, LEVEL_COLUMNS, TERM_OFFSETS } from "../layout";
import { constant, ifBelow, read, write } from "../numbers/arithmetic";
import { Axis, Figure, Measure, Method, ScheduleId, Setting, TableField, TableSlot } from "../protocol";
import { extent, wholeOn } from "./box";
import { D, N, RECORD, TAIL } from "./level-columns";

/** Adding this to an age's record leads to NaN, so cells that do not exist need no branch. */
const NOWHERE = 320 * RECORD;

/** The columns run from the youngest age to `lastAge`. */
export let youngest = 0;
export let oldest = 0;
export let lastAge = 0;
let longest = 0;

// The measure is (tail_x + (maturity + acquisition) D_x − tail_z) / (N_x − N_w) + addition, for premiums to age w.
export let claims = 0.0;
export let upkeep = 0.0;
export let maturity = 0.0;
export let acquisition = 0.0;
export let addition = 0.0;

function weighMeasure(): void {
  const measure = whole(Setting.measure);
  const method = whole(Setting.method);
  const sum = setting(Setting.sumAssured);
  let ofBenefits = 1.0,
    ofAlpha = 0.0,
    ofGamma = 0.0;
  addition = 0;
  if (measure == Measure.reserve) {
    ofAlpha = method >= Method.zillmer ? 1 : 0;
    ofGamma = method == Method.premiumSufficiency ? 1 : 0;
  } else if (measure >= Figure.gross) {
    const modal = measure == Figure.instalment ? 1 + setting(Setting.modalLoading) : 1;
    ofAlpha = ofGamma = (modal * setting(Setting.premiumMultiple)) / (1 - inYear(ScheduleId.ofPremium, 0));
    ofBenefits = ofAlpha * (1 + setting(Setting.loading));
    const yearly = setting(Setting.constant) + sum * (setting(Setting.gamma) - setting(Setting.gammaPaidUp));
    addition = ofGamma * yearly + modal * sum * setting(Setting.flatExtra);
  }
  claims = ofBenefits * sum * setting(Setting.deathCover) * inYear(ScheduleId.deathBenefit, 0);
  maturity = ofBenefits * sum * setting(Setting.maturity);
  upkeep = ofGamma * sum * setting(Setting.gammaPaidUp);
  acquisition = ofAlpha * sum * setting(Setting.alpha);
}

/** Returns false if no age of the grid is in the table. */
export function planBox<T>(): bool {
  const shift = whole(Setting.ageShift);
  const end = tableEnd(TableSlot.first);
  youngest = max(whole(Setting.youngest) + shift, tableField(TableSlot.first, TableField.minAge));
  oldest = min(whole(Setting.oldest) + shift, end - 1);
  if (youngest > oldest) return false;
  longest = min(whole(Setting.longestTerm), end - youngest + 1);
  lastAge = min(oldest + longest, end);
  weighMeasure();

  for (let k = 0, ages = extent(Axis.age); k < ages; k++) {
    const age = wholeOn(Axis.age, k) + shift;
    store<u32>(AGE_OFFSETS + k * 4, age < youngest || age > oldest ? NOWHERE : age * RECORD);
  }
  const single = whole(Setting.measure) == Figure.single;
  let at: usize = TERM_OFFSETS;
  for (let n = 0, terms = extent(Axis.term); n < terms; n++) {
    const term = wholeOn(Axis.term, n);
    for (let m = 0, premiumTerms = extent(Axis.premiumTerm); m < premiumTerms; m++, at += 8) {
      const given = wholeOn(Axis.premiumTerm, m);
      store<u32>(at, given > term ? NOWHERE : min(term, longest) * RECORD);
      store<u32>(at, min(single ? 1 : given == 0 ? term : given, longest) * RECORD, 4);
    }
  }
  write<T>(LEVEL_COLUMNS + NOWHERE + TAIL, constant<T>(NaN));
  for (let age = youngest; age <= oldest; age++)
    write<T>(LEVEL_COLUMNS + NOWHERE + age * RECORD + TAIL, constant<T>(NaN));
  return true;
}

/** Past a closed table nobody is left, which cuts a term to its end; past an open one there is no value. */
export function padColumns<T>(): void {
  const zero = constant<T>(0);
  const beyond = ifBelow<T>(zero, read<T>(LEVEL_COLUMNS + lastAge * RECORD + D), constant<T>(NaN), zero);
  for (let age = lastAge + 1; age <= oldest + longest; age++) {
    write<T>(LEVEL_COLUMNS + age * RECORD + TAIL, beyond);
    write<T>(LEVEL_COLUMNS + age * RECORD + N, zero);
  }
}

// Every way in which the policy on the worksheet can end: its chance, and the present value of the net loss.
import { isSet, rated, setting, whole } from "../job";
import { FIGURES, MAX_OUTCOMES, REPORT } from "../layout";
import { root } from "../numbers/functions";
import { getPart, rowOf } from "../policy/sheet";
import { meanDiscount } from "../policy/timing";
import { deathBenefitIn, finalBenefit, survivalBenefitAt } from "../policy/years";
import { ClaimTime, Column, Figure, Setting } from "../protocol";
import { scenarioDiscount, scenarioShock } from "./scenario";

export const CHANCES = REPORT;
export const OUTCOME_LOSSES = REPORT + MAX_OUTCOMES * 8;

/**
 * Lists death in each year from `duration` on, then survival to n, and returns how many outcomes that is. Where the
 * month of death matters, each year has twelve outcomes of equal chance. `age` is the attained age.
 */
export function listOutcomes(duration: i32, n: i32, m: i32, age: i32, scenario: i32): i32 {
  const k = whole(Setting.frequency);
  const arrears = isSet(Setting.arrears);
  const timing = whole(Setting.claimTiming);
  const steps = k > 1 || timing >= ClaimTime.monthEnd ? 12 : 1;
  const sum = setting(Setting.sumAssured);
  const instalment = getPart(FIGURES, Figure.net, 0) / k;
  const refundable = getPart(FIGURES, Figure.standard, 0) / k;
  let alive = 1.0,
    discount = 1.0,
    loss = 0.0;
  let paid = min(duration, m) * k;
  let count = 0;
  for (let year = duration; year < n; year++) {
    const ahead = year - duration;
    const v = scenarioDiscount(scenario, ahead, year);
    const q = rated(getPart(rowOf(year), Column.rate, 0), scenarioShock(scenario, ahead, age + ahead));
    const perStep = root<f64>(v, steps);
    const withinStep = timing == ClaimTime.immediate ? meanDiscount<f64>(perStep) : perStep;
    const yearly = discount * (timing == ClaimTime.midYear ? sqrt(v) : v);
    loss += discount * sum * survivalBenefitAt(year);
    for (let s = 0, now = discount; s < steps; s++, now *= perStep) {
      if (year < m && (s * k) % steps == 0 && !(arrears && s == 0)) {
        loss -= now * instalment;
        paid++;
      }
      const benefit = sum * deathBenefitIn(year) + (year < whole(Setting.refundYears) ? paid * refundable : 0);
      store<f64>(count * 8, (alive * q) / steps, CHANCES);
      store<f64>(
        count++ * 8,
        loss + benefit * (timing >= ClaimTime.monthEnd ? now * withinStep : yearly),
        OUTCOME_LOSSES,
      );
    }
    alive *= 1 - q;
    discount *= v;
    if (year < m && arrears) {
      loss -= discount * instalment;
      paid++;
    }
  }
  store<f64>(count * 8, alive, CHANCES);
  store<f64>(count * 8, loss + discount * finalBenefit(n), OUTCOME_LOSSES);
  return count + 1;
}

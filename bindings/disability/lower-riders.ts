import { FOR_LIFE, MAX_INSTALMENTS, MAX_RIDERS } from "../../assembly/limits";
import { Benefit, Setting } from "../../assembly/protocol";
import { checkChoice, checkFields, checkFlag, checkList, checkNumber } from "../input/check";
import { refuseCombination } from "../input/refuse";
import { MONEY, TERM, wholeBetween } from "../input/rules";
import type { Job } from "../kernel/job";
import { BENEFITS } from "../policy/choices";
import { lowerDisabilityBasis } from "../policy/lower-basis";
import type { Basis, Policy, Rider } from "../policy/types";

export const RIDER_FIELDS = ["benefit", "amount", "coverToAge", "instalments"];
export const INSTALMENTS = wholeBetween(1, MAX_INSTALMENTS);
const THE_GROSS_PREMIUM = -1;

/** Adds a rider to a job that has its disability basis. `defaultAmounts` go by `Benefit`. */
export function lowerRider(
  job: Job,
  rider: Rider,
  prefix: string,
  defaultAmounts: readonly (number | undefined)[],
): void {
  const benefit: Benefit = checkChoice(`${prefix}benefit`, rider.benefit, BENEFITS, true);
  const onlyFor = (field: keyof Rider, needed: Benefit): void => {
    if (rider[field] === undefined || benefit === needed) return;
    refuseCombination(
      prefix + field,
      `${prefix}${field} is given, but it belongs to the ${BENEFITS[needed]} benefit, not ${rider.benefit}`,
    );
  };
  onlyFor("instalments", Benefit.instalments);
  onlyFor("forLife", Benefit.annuity);
  if (benefit === Benefit.instalments && job.settings[Setting.recovery] > 0) {
    refuseCombination(
      "disability.recovery",
      "disability.recovery is above 0, but instalments advance a benefit for good: value them without it",
    );
  }
  const forLife = checkFlag(`${prefix}forLife`, rider.forLife);
  if (forLife) job.settings[Setting.needsWholeLife] = 1;
  job.settings[Setting.riderCount]++;
  job.riders.push(
    benefit,
    checkNumber(`${prefix}amount`, rider.amount, MONEY, defaultAmounts[benefit]),
    checkNumber(`${prefix}coverToAge`, rider.coverToAge, TERM, 2 * FOR_LIFE),
    checkNumber(
      `${prefix}instalments`,
      rider.instalments,
      INSTALMENTS,
      benefit === Benefit.instalments ? undefined : 0,
    ),
    Number(forLife),
  );
}

export function lowerRiders(job: Job, policy: Policy, basis: Basis): void {
  if (Array.isArray(policy.riders) && policy.riders.length === 0) return;
  const riders = Array.from(checkList("riders", policy.riders, MAX_RIDERS)) as Rider[];
  if (policy.secondLife)
    refuseCombination("riders", "riders are given with a secondLife, but disability cover is on one life");
  if (policy.product === "deferred-annuity" && riders.some((rider) => rider?.benefit !== "waiver")) {
    refuseCombination("riders", "a deferred-annuity takes only a waiver: price other benefits with disabilityPremium");
  }
  lowerDisabilityBasis(job, basis.disability, policy.sex);
  const sum = job.settings[Setting.sumAssured];
  riders.forEach((rider, k) => {
    const name = `riders[${k}]`;
    checkFields(name, rider, [...RIDER_FIELDS, "forLife"], `${name}.`);
    lowerRider(job, rider, `${name}.`, [sum, THE_GROSS_PREMIUM, undefined, sum]);
    const uneven = job.settings[Setting.flatExtraYears] || job.settings[Setting.arrears];
    if (rider.benefit === "waiver" && uneven && rider.amount === undefined) {
      refuseCombination(
        `${name}.amount`,
        `a waiver pays a level amount at anniversaries, so with a temporary flat extra or premiums in arrears, give ${name}.amount`,
      );
    }
    if (rider.benefit !== "instalments") return;
    if (policy.product !== "endowment" && policy.product !== "whole-life") {
      refuseCombination(
        `${name}.benefit`,
        `instalments advance a benefit that is certain, so they need an endowment or whole-life, not ${policy.product}`,
      );
    }
    checkNumber(
      `${name}.amount`,
      rider.amount,
      { ...MONEY, max: sum, advice: `instalments come off the sum assured, so give at most ${sum}` },
      sum,
    );
  });
}

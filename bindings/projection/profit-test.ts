import { Flow } from "../../assembly/protocol";
import { KomutasiError } from "../errors";
import { checkFields, checkNumber, inYear } from "../input/check";
import { refuse, refuseCombination } from "../input/refuse";
import { between, MONEY, wholeBetween } from "../input/rules";
import { premium } from "../policy/premium";
import { reserves } from "../policy/reserves";
import { cashValues } from "../policy/surrender";
import type { Basis, Policy, ReserveMethod } from "../policy/types";
import { asPortfolio, isPortfolio } from "../portfolio/book";
import { claimsPaidOf, type Discounts, discountsOf, timingOf } from "./clock";
import { CASH_FLOWS, project } from "./project";
import { rateOfReturn } from "./rate-of-return";
import type { Experience, Projection, StepOptions } from "./types";

export interface ProfitTestOptions extends StepOptions {
  /** The yearly premium; as priced by default. A flat extra comes on top of it. */
  readonly premium?: number;
  /** The reserves held: by default the net ones on the pricing basis. */
  readonly reserve?: { readonly basis?: Basis; readonly method?: ReserveMethod; readonly floor?: boolean };
}

export interface ProfitTest {
  /** Yearly, in the first year. */
  readonly premium: number;
  // For t = 0..n, for each policy then in force, just before what falls due at t.
  /** The chance of being in force. */
  readonly inForce: Float64Array;
  /** The fund that past cash flows have built; 0 once nobody is in force. */
  readonly assetShare: Float64Array;
  readonly reserve: Float64Array;
  readonly cashValue: Float64Array;
  /** Future outgo less future premiums, on the experience and at its discount. */
  readonly grossPremiumReserve: Float64Array;
  // By policy year, at its end. The first year opens with no reserve.
  /** For each policy in force at the start of the year. */
  readonly profitVector: Float64Array;
  /** For each policy issued. */
  readonly profitSignature: Float64Array;
  /** Of the signature, at the experience's discount. */
  readonly netPresentValue: number;
  /** That over the present value of the premiums; null without premiums. */
  readonly margin: number | null;
  /** Null if no single rate makes the signature worth nothing, as when there is never a loss. */
  readonly internalRateOfReturn: number | null;
  /** The first policy year, from 1, by whose end the discounted profits have covered the losses for good; or null. */
  readonly breakEvenYear: number | null;
  readonly projection: Projection;
}

/** The present value of the net cash flow of each policy year. */
function yearlyValues({ byStep, steps }: Projection, stepsPerYear: number, discounts: Discounts): Float64Array {
  const values = new Float64Array(steps / stepsPerYear);
  for (let flow = Flow.premiums; flow < Flow.netCashFlow; flow++) {
    const factors = timingOf(flow, discounts);
    byStep[CASH_FLOWS[flow]].forEach(
      (amount, t) => (values[Math.floor(t / stepsPerYear)] += (flow === Flow.premiums ? amount : -amount) * factors[t]),
    );
  }
  return values;
}

function cashValuesOf(policy: Policy, basis: Basis, { surrender }: Experience): (t: number) => number {
  if (surrender === undefined) return () => 0;
  if ("values" in surrender && surrender.values !== undefined)
    return (t) => (t === 0 ? 0 : (policy.sumAssured ?? 1) * inYear(surrender.values, t - 1));
  const values = cashValues(policy, basis, surrender as Exclude<typeof surrender, { values: unknown }>);
  return (t) => values[t];
}

/**
 * Tests one policy's premium from issue: its asset shares, and the profit that emerges each year after reserving.
 *
 * @example profitTest(policy, basis, { interest: 0.07, lapse: 0.05, commission: [0.4, 0.05], discount: 0.12 }).margin
 */
export function profitTest(
  policy: Policy,
  basis: Basis,
  experience: Experience = {},
  options: ProfitTestOptions = {},
): ProfitTest {
  checkFields("the options", options, ["step", "roundTo", "premium", "reserve"]);
  if (isPortfolio(policy)) refuseCombination("policy", "profitTest takes one policy: use project for a portfolio");
  const { step, roundTo, reserve: reserving = {} } = options;
  checkFields("reserve", reserving, ["basis", "method", "floor"], "reserve.");
  const given =
    options.premium === undefined ? {} : { premium: Float64Array.of(checkNumber("premium", options.premium, MONEY)) };
  const projection = project({ ...asPortfolio("profitTest", policy, basis), ...given }, basis, experience, {
    step,
    roundTo,
  });
  const { basis: reserveBasis = basis, ...method } = reserving;
  const held = reserves(policy, reserveBasis, method);

  const { byStep, steps } = projection;
  const k = projection.step === "month" ? 12 : 1;
  const n = steps / k;
  if (held.length <= n)
    refuseCombination("reserve.basis", "reserve.basis has a table that ends before the policy does");
  const interest = experience.interest ?? basis.interest;
  const [earned, risk] = [interest, experience.discount ?? interest].map((rates) =>
    discountsOf("experience.interest", rates, k, claimsPaidOf(experience, policy)),
  );
  const atAnniversary = ({ start, end }: Discounts, t: number): number => (t === 0 ? start[0] : end[t * k - 1]);
  const byDuration = (value: (t: number) => number): Float64Array =>
    Float64Array.from({ length: n + 1 }, (_, t) => value(t));
  const inForce = byDuration((t) => (t * k < steps ? byStep.inForce[t * k] : byStep.maturities[steps - 1]));
  // Dividing by a smaller chance could overflow.
  const perLife = (amount: number, t: number): number => (inForce[t] > 1e-200 ? amount / inForce[t] : 0);
  // The projection pays a survival benefit at the end of a year; reserves and asset shares are struck just before that.
  const due = byDuration((t) => (t === 0 ? 0 : byStep.survivalBenefits[t * k - 1]));
  const [accrued, discounted] = [earned, risk].map((discounts) => yearlyValues(projection, k, discounts));
  const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

  const carried = byDuration((t) => (t === 0 || t === n ? 0 : held[t] * inForce[t] - due[t]));
  const profitSignature = accrued.map(
    (value, j) => (carried[j] * atAnniversary(earned, j) + value) / atAnniversary(earned, j + 1) - carried[j + 1],
  );
  const emerged = profitSignature.map((profit, j) => profit * atAnniversary(risk, j + 1));
  const negligible = 1e-12 * (policy.sumAssured ?? 1);
  const lastInDeficit = emerged.findLastIndex((_, j) => sum(emerged.subarray(0, j + 1)) < -negligible);
  const netPresentValue = sum(emerged);
  // Shared among the few who reach a great age, the past's rounding errors would swamp the fund. If the policy breaks
  // even, the future's cash flows give the same fund without them.
  const breaksEven = Math.abs(sum(accrued)) < negligible;
  const fund = (t: number): number => (breaksEven && t > 0 ? -sum(accrued.subarray(t)) : sum(accrued.subarray(0, t)));
  return {
    premium: byStep.premiums[0] * (policy.frequency ?? 1),
    inForce,
    assetShare: byDuration((t) => perLife(fund(t) / atAnniversary(earned, t) + due[t], t)),
    reserve: held.slice(0, n + 1),
    cashValue: byDuration(cashValuesOf(policy, basis, experience)),
    grossPremiumReserve: byDuration((t) => perLife(due[t] - sum(discounted.subarray(t)) / atAnniversary(risk, t), t)),
    profitVector: profitSignature.map(perLife),
    profitSignature,
    netPresentValue,
    margin: projection.presentValue.premiums > 0 ? netPresentValue / projection.presentValue.premiums : null,
    internalRateOfReturn: rateOfReturn(profitSignature, negligible),
    breakEvenYear: lastInDeficit === n - 1 ? null : lastInDeficit + 2,
    projection,
  };
}

/** A profit margin; or an asset share at a duration, by default the last with anybody in force. */
export type PremiumTarget = { readonly margin: number } | { readonly assetShare: number; readonly duration?: number };

/** The yearly gross premium at which `profitTest` meets a target. Reserves and cash values stay as priced. */
export function targetPremium(
  policy: Policy,
  basis: Basis,
  experience: Experience,
  target: PremiumTarget,
  options: Omit<ProfitTestOptions, "premium" | "roundTo"> = {},
): number {
  checkFields("the options", options, ["step", "reserve"]);
  checkFields("the target", target, ["margin", "assetShare", "duration"]);
  const { margin, assetShare, duration } = target as { margin?: number; assetShare?: number; duration?: number };
  if ((margin === undefined) === ((assetShare ?? duration) === undefined))
    refuse("the target", target, "give a margin, or an assetShare");
  const surplus = (test: ProfitTest): number => {
    if (margin !== undefined) {
      return (
        test.netPresentValue -
        checkNumber("margin", margin, between(-1, 1, "give a fraction, such as 0.1 for 10%")) *
          test.projection.presentValue.premiums
      );
    }
    const last = test.inForce.findLastIndex((chance) => chance > 0);
    return (
      test.assetShare[checkNumber("duration", duration, wholeBetween(1, last, "whole years"), last)] -
      checkNumber("assetShare", assetShare, MONEY)
    );
  };
  // Every cash flow is a straight line in the premium, so two tests settle it.
  const trial = premium(policy, basis).gross || 1;
  const [atZero, atTrial] = [0, trial].map((amount) =>
    surplus(profitTest(policy, basis, experience, { ...options, premium: amount })),
  );
  if (atZero <= 0 && atTrial > atZero) return (trial * -atZero) / (atTrial - atZero);
  const why =
    atZero > 0
      ? "it is met without any premium"
      : "a higher premium brings it no nearer, as commission and expenses take too much";
  throw new KomutasiError(
    "no-solution",
    margin === undefined ? "assetShare" : "margin",
    `no premium meets the target: ${why}`,
  );
}

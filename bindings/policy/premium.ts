import { Benefit, Figure, RiderField, Setting } from "../../assembly/protocol";
import { KomutasiError } from "../errors";
import { checkFields, checkNumber } from "../input/check";
import { refuse } from "../input/refuse";
import { MONEY } from "../input/rules";
import { BENEFITS } from "./choices";
import { lowerPolicy, withoutRiders } from "./contract";
import { run } from "./run";
import type { Basis, DisabilityBenefit, Policy } from "./types";

export interface Premiums {
  /** The present value of the benefits. */
  readonly single: number;
  /** P, a yearly total whatever the frequency. */
  readonly net: number;
  /** G, a yearly total. */
  readonly gross: number;
}

export interface RiderPremium extends Premiums {
  readonly benefit: DisabilityBenefit;
}

export interface Premium extends Premiums {
  /** One payment of the gross premium, with its modal loading. */
  readonly instalment: number;
  /** The part of `gross` that a premium multiple or a flat extra adds in the first year. */
  readonly ratingExtra: number;
  readonly riders: readonly RiderPremium[];
  /** `gross` and the riders' gross premiums. */
  readonly total: number;
}

/**
 * The single, net and gross premiums of a policy, by the equivalence principle.
 *
 * @example premium({ product: "term", age: 35, term: 10, premiumTerm: 8, sumAssured: 42e6 }, { mortality: tmi1999.male, interest: 0.05 }).net // 104545.24
 */
export function premium(policy: Policy, basis: Basis): Premium {
  const contract = lowerPolicy(policy, basis);
  const { kernel } = run(contract);
  const riders: RiderPremium[] = [];
  for (let k = 0; k < contract.job.settings[Setting.riderCount]; k++) {
    const benefit: Benefit = contract.job.riders[k * RiderField.count + RiderField.benefit];
    const [single, net, gross] = [0, 1, 2].map((offset) => kernel.figure(Figure.count + 3 * k + offset));
    riders.push({ benefit: BENEFITS[benefit], single, net, gross });
  }
  const gross = kernel.figure(Figure.gross);
  return {
    single: kernel.figure(Figure.single),
    net: kernel.figure(Figure.net),
    gross,
    instalment: kernel.figure(Figure.instalment),
    ratingExtra: gross - kernel.figure(Figure.standard),
    riders,
    total: kernel.figure(Figure.total),
  };
}

/** In the order of `Figure`. */
const GIVEN = ["single", "net", "gross", "instalment"] as const;

/** One of a policy's premiums, as an amount. */
export type GivenPremium = { readonly [name in (typeof GIVEN)[number]]?: number };

/** A premium is a straight line in the sum assured. Measuring its slope on a large sum keeps fixed expenses from blurring it. */
export const LARGE_SUM = 2 ** 50;

/**
 * The sum assured that a premium buys, riders apart. The policy's own `sumAssured` is not used.
 *
 * @example sumAssuredFor({ product: "endowment", age: 30, term: 20 }, basis, { gross: 5_000_000 })
 */
export function sumAssuredFor(policy: Policy, basis: Basis, given: GivenPremium): number {
  checkFields("the premium", given, GIVEN);
  const names = GIVEN.filter((name) => given[name] !== undefined);
  if (names.length !== 1) refuse("the premium", given, `give one of ${GIVEN.join(", ")}`);
  const [name] = names;
  const amount = checkNumber(name, given[name], MONEY);
  const contract = withoutRiders(lowerPolicy(policy, basis));
  const [fixed, large] = [0, LARGE_SUM].map((sum) => {
    contract.job.settings[Setting.sumAssured] = sum;
    return run(contract).kernel.figure(GIVEN.indexOf(name));
  });
  if (amount >= fixed && large > fixed) return ((amount - fixed) / (large - fixed)) * LARGE_SUM;
  const why = large > fixed ? `the fixed expenses alone need ${fixed}` : "this policy costs the same for any sum";
  throw new KomutasiError("no-solution", name, `${name} is ${amount}: ${why}`);
}

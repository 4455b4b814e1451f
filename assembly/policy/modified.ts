// The modified reserve methods differ only in e, the extra renewal premium that wins back the first year's allowance.
import { setting } from "../job";
import { SHEET } from "../layout";
import { add, constant, div, ifBelow, lanes, mul, scale, sub, subProduct } from "../numbers/arithmetic";
import { Column, Fault, Figure, Method, Setting } from "../protocol";
import { futureBenefits } from "./premium";
import { sumColumn } from "./recursion";
import { blame, CLOSED, figure, get, life, rowOf } from "./sheet";

/** h: the years in which the allowance is won back. */
export function recoveryYears(method: Method, m: i32): i32 {
  return method == Method.newJersey || method == Method.illinois ? min(m, 20) : m;
}

/** The net premium for whole life of the same sum on the same life, from duration `from`, paid for `years`. */
function wholeLifePremium<T>(from: i32, years: i32, lifeYears: i32): T {
  const single = scale<T>(
    sumColumn<T>(Column.claim, from, lifeYears, Column.recoveryAnnuity),
    setting(Setting.sumAssured),
  );
  return div<T>(single, sumColumn<T>(Column.pay, from, min(from + years, lifeYears), Column.recoveryAnnuity));
}

/** e. It leaves the annuity over h years in the recovery column. */
export function extraPremium<T>(method: Method, h: i32, lifeYears: i32): T {
  const zero = constant<T>(0);
  let nineteenPay = zero;
  let threshold = zero;
  if (method >= Method.commissioners) {
    for (let lane = 0; lane < lanes<T>(); lane++) if (life(lane).span < CLOSED) blame(life(lane), Fault.noWholeLife);
    nineteenPay = wholeLifePremium<T>(1, 19, lifeYears);
    threshold = wholeLifePremium<T>(0, method == Method.illinois ? 20 : lifeYears, lifeYears);
  }
  const annuity = sumColumn<T>(Column.pay, 0, h, Column.recoveryAnnuity);
  if (h == 1) return zero;

  // With instalments, the first year's premium is worth `firstPay` of itself, not 1.
  const net = figure<T>(Figure.net);
  const firstPay = get<T>(SHEET, Column.pay);
  const survive = get<T>(SHEET, Column.survive);
  const firstCost = subProduct<T>(futureBenefits<T>(SHEET), survive, futureBenefits<T>(rowOf(1)));
  const renewals = mul<T>(survive, get<T>(rowOf(1), Column.recoveryAnnuity));
  let extra = div<T>(sub<T>(mul<T>(net, firstPay), firstCost), renewals);
  if (method == Method.canadian) {
    extra = ifBelow<T>(threshold, net, div<T>(sub<T>(mul<T>(threshold, firstPay), firstCost), renewals), extra);
  } else if (method >= Method.commissioners) {
    const capped = div<T>(sub<T>(mul<T>(nineteenPay, firstPay), firstCost), annuity);
    extra =
      method == Method.illinois
        ? ifBelow<T>(threshold, net, capped, extra)
        : ifBelow<T>(nineteenPay, add<T>(net, extra), capped, extra);
  }
  return ifBelow<T>(zero, renewals, extra, zero);
}

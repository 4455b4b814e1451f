// One row of a portfolio, projected step by step as the types describe it, with no grouping and no scaling.
import { inYear } from "./lists.js";
import { discountOf, premiumBySummation, ratesOf, reservesBySummation } from "./oracle.js";
import { policyOf } from "./random-cases.js";

/** What 1 at a time is worth now. Within a year the force of interest is constant. */
function worth(interest, time) {
  let factor = 1;
  for (let year = 0; year < time; year++) factor *= discountOf(interest, year) ** Math.min(time - year, 1);
  return factor;
}

function premiumOf(row, policy, basis, year) {
  const { premiumMultiple = 1, flatExtra = 0, flatExtraYears, sumAssured } = row;
  const extra = year < (flatExtraYears || Infinity) ? flatExtra * sumAssured : 0;
  return (row.premium ?? premiumBySummation(policy, basis).gross * premiumMultiple) + extra;
}

/** For one policy of the row, with k steps a year. */
export function projectRow(row, features, basis, experience, k, roundTo) {
  const policy = policyOf(row, features);
  const { sumAssured: S, frequency = 1, duration = 0, yearFraction = 0 } = row;
  const { lapse = 0, commission = 0, expenses: costs = {}, surrender, claimsPaid = "end" } = experience;
  const { deathBenefit = 1, survivalBenefit = 0, maturityBenefit = 1 } = policy;
  const interest = experience.discount ?? experience.interest ?? basis.interest;
  const rates = ratesOf(experience.mortality ?? basis.mortality, policy);
  const n = Math.min(row.term ?? Infinity, ratesOf(basis.mortality, policy).length);
  const held = surrender && !surrender.values && reservesBySummation(policy, basis, surrender);
  const claimCost = (costs.perClaim ?? 0) + S * (costs.perClaimSumAssured ?? 0);
  const elapsed = Math.round((duration + yearFraction) * k);
  const [byStep, presentValue] = [{}, {}];

  let [alive, yearly] = [1, undefined];
  for (let d = Math.max(elapsed, 0); d < n * k; d++) {
    const [t, year] = [d - elapsed, Math.floor(d / k)];
    const count = (name, amount) => ((byStep[name] ??= [])[t] = (byStep[name][t] ?? 0) + amount);
    const pay = (name, amount, when, inflated = false) => {
      const paid = amount * (inflated ? (1 + (costs.inflation ?? 0)) ** (t / k) : 1);
      for (const [column, sign] of [
        [name, 1],
        ["netCashFlow", name === "premiums" ? 1 : -1],
      ]) {
        count(column, sign * paid);
        presentValue[column] = (presentValue[column] ?? 0) + sign * paid * worth(interest, (t + when) / k);
      }
    };
    if (yearly === undefined || d % k === 0)
      yearly = year < (row.premiumTerm ?? n) ? premiumOf(row, policy, basis, year) : 0;
    const instalment = roundTo ? Math.round(yearly / frequency / roundTo) * roundTo : yearly / frequency;
    const premiums = d % (k / frequency) === 0 ? alive * instalment : 0;
    const deaths = alive * (1 - (1 - (rates[year] ?? 1)) ** (1 / k));
    const lapses = (alive - deaths) * (1 - (1 - inYear(lapse, year)) ** (1 / k));
    const ends = d + 1 === n * k;
    const staying = alive - deaths - (ends ? 0 : lapses);
    const onDeath = row.product === "pure-endowment" ? 0 : S * inYear(deathBenefit, year);
    const maturity = ends && row.product !== "term" ? S * maturityBenefit : 0;
    const staged = (d + 1) % k === 0 ? S * inYear(survivalBenefit, year) : 0;
    const passed = ((d % k) + 1) / k;
    const onLapse = held
      ? (1 - passed) * Math.max(held[year], 0) + passed * Math.max(held[year + 1], 0)
      : S * inYear(surrender?.values ?? 0, year);
    const claimTime = { start: 0, middle: 0.5, end: 1 }[claimsPaid];

    count("inForce", alive);
    count("deaths", deaths);
    count("lapses", ends ? 0 : lapses);
    count("maturities", ends ? staying : 0);
    pay("premiums", premiums, 0);
    pay("commission", premiums * inYear(commission, year), 0);
    pay("expenses", premiums * inYear(costs.ofPremium ?? 0, year), 0);
    pay("expenses", d === 0 ? (costs.initial ?? 0) + S * (costs.initialPerSumAssured ?? 0) : 0, 0);
    pay(
      "expenses",
      (alive * (inYear(costs.perPolicy ?? 0, year) + S * inYear(costs.perSumAssured ?? 0, year))) / k,
      0,
      true,
    );
    pay("claims", deaths * onDeath, claimTime);
    pay("claimExpenses", claimCost * ((onDeath > 0 ? deaths : 0) + (maturity > 0 ? staying : 0)), claimTime, true);
    pay("surrenders", ends ? 0 : lapses * onLapse, 1);
    pay("survivalBenefits", staying * (maturity + staged), 1);
    alive = staying;
  }
  return { byStep, presentValue };
}

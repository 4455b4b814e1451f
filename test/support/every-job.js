/**
 * One job of each kind, as text that is the same only if every bit is. It is sent to other engines as source, so it
 * uses nothing but its arguments. `bulk` is the core or "komutasi/parallel".
 */
export async function everyJob(core, tables, bulk = core, more = {}) {
  const basis = {
    mortality: tables.tmi2019,
    interest: 0.05,
    expenses: { model: "classical", alpha: 0.03, beta: 0.04 },
  };
  const policy = { product: "endowment", sex: "male", age: 35, term: 20, sumAssured: 1e8 };
  const monthly = { ...policy, frequency: 12, claimTiming: "immediate" };
  const axes = { interest: core.range(0.02, 0.07, 0.005), age: core.range(20, 60), term: core.range(5, 12) };
  const ages = core.range(20, 59);
  const book = core.portfolio({
    product: "term",
    sex: "female",
    age: ages,
    term: 15,
    duration: 3,
    sumAssured: 1e7,
    count: 5,
  });
  const rates = { initial: 0.06, mean: 0.05, speed: 0.2, volatility: 0.05 };
  const scenarios = core.cir({ count: 600, years: 12, seed: 3, ...rates });
  const results = [
    core.premium(monthly, { ...basis, fractional: "udd" }),
    core.reserves(policy, basis, { method: "commissioners" }),
    core.sensitivities(policy, basis).interest,
    (await bulk.premiumGrid(policy, basis, axes, { measure: "gross", ...more })).values,
    (await bulk.reserveGrid(monthly, basis, axes, more)).values,
    await bulk.valuePortfolio(book, basis, more),
    await bulk.valueScenarios(book, basis, scenarios, more),
    (await bulk.simulate(book, basis, { paths: 1200, seed: 7, scenarios, ...more })).losses,
  ];
  return JSON.stringify(results, (_, value) => (ArrayBuffer.isView(value) ? Array.from(value) : value));
}

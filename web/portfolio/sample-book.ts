const POLICIES = 20_000;
const PRODUCTS = ["term", "term", "endowment", "endowment", "endowment", "whole life", "pure endowment"];
/** The slips that real lists have, by policy, so that the page has bad rows to show. */
const SLIPS: Readonly<Record<number, string>> = {
  212: "term,F,thirty,10,2,150000000",
  4_870: "endowment,M,41,15,3,",
  13_402: "term,M,134,10,1,200000000",
};

/** A made-up policy list as CSV, the same every time. */
export function sampleBook(): string {
  let state = 1;
  // Park and Miller's generator.
  const below = (limit: number): number =>
    Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
  const rows = Array.from({ length: POLICIES }, (_, policy) => {
    const product = PRODUCTS[below(PRODUCTS.length)];
    const term = 10 + 5 * below(5);
    const sumAssured = 25_000_000 * (1 + below(1 + below(40)));
    const cells = [
      product,
      "MF"[below(2)],
      20 + below(18) + below(18),
      product === "whole life" ? "" : term,
      below(term),
      sumAssured,
    ];
    return SLIPS[policy] ?? cells.join(",");
  });
  return ["Product,Sex,Issue Age,Policy Term,Duration,Sum Assured", ...rows].join("\n");
}

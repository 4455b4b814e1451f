import { expect, test } from "vitest";
import { json } from "./run.js";

/**
 * Aprijon's table 2 for durations 0 to 10, to the rupiah. null marks a cell that is misprinted, or does not follow from
 * the paper's own formula. The paper lists M at age 28 but values him at 45, so aprijon.csv has 45.
 */
const PRINTED = {
  A: [-210000, 108028, 437618, 778991, 1132820, 1499817, 1880735, 2275532, 2684600, 1382305, 0],
  B: [-500000, null, null, null, null, null, null, null, 6236458, 3203761, 0],
  C: [-400000, 187273, 801332, 1439511, 2104769, 2795355, 3511902, 4255894, 5028900, 2584597, 0],
  D: [-123000, 45143, 223147, 410513, 607966, 815775, 1033983, 1263130, 1504020, 771270, 0],
  E: [-210000, 111199, 443702, 788157, 1145244, 1515687, 1899402, 2296744, 2706845, 1395033, 0],
  F: [-275000, 150818, 591730, 1048597, 1522331, 2012777, 2520354, 3043864, 3581549, 1848697, 0],
  G: [-150000, 67134, 294123, null, 778546, 1036469, 1304037, 1581801, 1869463, 960799, 0],
  H: [-300000, 184206, 684116, 1200654, 1734185, 2282669, 2844624, 3418533, null, 2069438, 0],
  I: [-231000, 107137, null, 828447, 1212298, 1610264, 2023152, 2450447, 2892549, 1486729, 0],
  J: [-250000, 143651, 551380, 973991, 1411309, 1863682, 2329970, 2808517, 3297625, 1704306, 0],
  K: [-245000, 160278, 579381, 1012604, 1458762, 1916139, 2382979, 2855492, 3330730, 1724598, 0],
  L: [-264000, 114135, 509940, 923804, 1356151, 1807438, 2278162, 2766783, 3274324, null, 0],
  M: [-225000, 212474, 654803, 1099109, 1543326, 1985740, 2425450, 2863787, 3302105, 1710281, 0],
  N: [-500000, 878276, 2254107, 3609421, 4924722, 6189865, 7407876, 8567907, 9656263, 5091697, 0],
  O: [-150000, 114868, 387529, 666901, 951869, 1240051, 1529588, 1819144, 2107614, 1091797, 0],
};

test("one command gives the paper's table of premium-sufficiency reserves, within Rp 5", async () => {
  const { rows } =
    await json(`value aprijon.csv --table tmi-1999 --interest 5% --product term --term 10 --premium-term 8
    --expenses alpha=0.5%,gamma-paid-up=3% --method premium-sufficiency --duration 0..10`);
  const computed = rows.map((row) => [row.Nama, Array.from({ length: 11 }, (_, t) => row[`reserve${t}`])]);
  const printed = Object.entries(PRINTED).map(([name, reserves]) => [
    name,
    reserves.map((reserve) => (reserve === null ? expect.any(Number) : expect.closeTo(reserve, -1))),
  ]);
  expect(computed).toEqual(printed);
});

import { lawTable } from "../bindings/mortality/laws";
import { type LifeTable, lifeTable } from "../bindings/mortality/life-table";

function standardUltimate(): LifeTable {
  return lifeTable({
    name: "SULT",
    source: "Standard Ultimate Life Table, computed from Makeham's law with A = 0.00022, B = 2.7e-6 and c = 1.124.",
    caveat: "A teaching table for both sexes, closed at 130.",
    qx: lawTable({ law: "makeham", A: 0.00022, B: 2.7e-6, c: 1.124, maxAge: 130 }).qx,
  });
}

export const sult: LifeTable = /* @__PURE__ */ standardUltimate();

import { type LifeTable, lifeTable, type Sex, type TablesBySex } from "../bindings/mortality/life-table";

interface Published {
  readonly name: string;
  readonly source: string;
  readonly caveat: string;
  readonly male: readonly number[];
  readonly female: readonly number[];
}

export function bySex(published: Published): TablesBySex {
  const { name, source, caveat } = published;
  const table = (sex: Sex): LifeTable => lifeTable({ name: `${name} ${sex}`, source, caveat, qx: published[sex] });
  return Object.freeze({ male: table("male"), female: table("female") });
}

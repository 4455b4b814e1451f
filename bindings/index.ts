export { type ErrorCode, KomutasiError, type RowProblem } from "./errors";
export type { Schedule } from "./input/check";
export { lifeTable } from "./mortality/life-table";
export type { LifeTable, LifeTableInput, Mortality, SelectRates, Sex, TablesBySex } from "./mortality/life-table";
export type * from "./policy/types";
export { portfolioCodes } from "./portfolio/columns";
export { portfolio } from "./portfolio/portfolio";
export type * from "./portfolio/types";

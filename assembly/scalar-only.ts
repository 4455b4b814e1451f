// Work that gains nothing from lanes, which the SIMD build therefore leaves out.
export { disabilityColumns, lifeColumns } from "./policy/columns";
export { generateLeeCarter, generateRates } from "./random/generators";

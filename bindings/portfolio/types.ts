import type { Sex } from "../mortality/life-table";
import type { PolicyFeatures, Product } from "../policy/types";

export type PortfolioProduct = Exclude<Product, "deferred-annuity">;

/** A value for each row, or one for all rows. A row left `undefined` or `null` takes the default. */
export type PortfolioColumn<Value> = Value | ArrayLike<Value | null | undefined>;

export interface PortfolioInput {
  /** Names, or positions in `portfolioCodes.product`. */
  readonly product: PortfolioColumn<PortfolioProduct | number>;
  /** At issue. */
  readonly age: PortfolioColumn<number>;
  /** Whole-life rows have none: theirs is not read. */
  readonly term?: PortfolioColumn<number>;
  /** Defaults to the term; so does 0. */
  readonly premiumTerm?: PortfolioColumn<number>;
  readonly sumAssured: PortfolioColumn<number>;
  /** Names, or positions in `portfolioCodes.sex`. */
  readonly sex?: PortfolioColumn<Sex | number>;
  /** Completed years since issue; below 0 for a policy that starts later. */
  readonly duration?: PortfolioColumn<number>;
  /** The part of the current policy year that has passed, from 0 to below 1. */
  readonly yearFraction?: PortfolioColumn<number>;
  /** How many such policies the row stands for. */
  readonly count?: PortfolioColumn<number>;
  readonly frequency?: PortfolioColumn<number>;
  readonly mortalityMultiple?: PortfolioColumn<number>;
  readonly ageShift?: PortfolioColumn<number>;
  readonly premiumMultiple?: PortfolioColumn<number>;
  readonly flatExtra?: PortfolioColumn<number>;
  /** 0 for as long as premiums are paid. */
  readonly flatExtraYears?: PortfolioColumn<number>;
  /** The yearly premium really charged. A projection uses it in place of the priced one. */
  readonly premium?: PortfolioColumn<number>;
  /** What all the policies share. */
  readonly features?: PolicyFeatures;
  /** The number of rows, for when no column is a list. */
  readonly length?: number;
}

/** Policies as columns. A column that was not given and is optional here is absent. */
export interface Portfolio {
  readonly length: number;
  /** Positions in `portfolioCodes.product`. */
  readonly product: Uint8Array;
  /** Positions in `portfolioCodes.sex`. */
  readonly sex: Uint8Array;
  readonly age: Uint8Array;
  /** 0 for whole life. */
  readonly term: Uint8Array;
  /** 0 for premiums throughout life. */
  readonly premiumTerm: Uint8Array;
  readonly duration: Int16Array;
  readonly sumAssured: Float64Array;
  readonly count: Float64Array;
  readonly yearFraction?: Float64Array;
  readonly frequency?: Uint8Array;
  readonly mortalityMultiple?: Float64Array;
  readonly ageShift?: Int8Array;
  readonly premiumMultiple?: Float64Array;
  readonly flatExtra?: Float64Array;
  readonly flatExtraYears?: Uint8Array;
  readonly premium?: Float64Array;
  readonly features?: PolicyFeatures;
}

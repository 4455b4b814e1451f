// How the form is laid out, and when each field applies.
import type { Phrase } from "../language/locale";
import type { FieldName, Inputs } from "./fields";

export interface Group {
  readonly title: Phrase;
  /** Only the fields that apply are shown and checked. */
  fields(inputs: Inputs): FieldName[];
  readonly startsClosed?: boolean;
}

function when(applies: boolean, ...names: FieldName[]): FieldName[] {
  return applies ? names : [];
}

export const POLICY: Group = {
  title: ["Policy", "Polis"],
  fields: ({ product }) => [
    "product",
    "sumAssured",
    "age",
    "sex",
    ...when(product !== "whole-life", "term"),
    "premiumTerm",
  ],
};

export const BASIS: Group = { title: ["Basis", "Asumsi"], fields: () => ["table", "interest"] };

export const PAYMENT: Group = {
  title: ["Payment", "Pembayaran"],
  fields: ({ frequency }) => [
    "frequency",
    "premiumTiming",
    ...when(frequency !== "1", "modalLoading", "fractional"),
    "claimTiming",
  ],
  startsClosed: true,
};

export const EXPENSES: Group = {
  title: ["Expenses", "Biaya"],
  fields: ({ expenses }) => [
    "expenses",
    ...when(expenses === "loading", "loading", "constant"),
    ...when(expenses === "classical", "alpha", "beta", "gamma", "gammaPaidUp"),
    ...when(expenses === "schedule", "ofFirstPremium", "ofPremium", "perPolicy", "perSumAssured", "perClaim"),
  ],
  startsClosed: true,
};

export const RATING: Group = {
  title: ["Rating", "Risiko substandar"],
  fields: ({ flatExtra }) => [
    "mortalityMultiple",
    "ageShift",
    "premiumMultiple",
    "flatExtra",
    ...when(flatExtra > 0, "flatExtraYears"),
  ],
  startsClosed: true,
};

export const RIDERS: Group = {
  title: ["Disability riders", "Rider cacat"],
  fields: ({ waiver, lumpSum, income, instalments }) => [
    "waiver",
    "lumpSum",
    ...when(lumpSum, "lumpSumAmount"),
    "income",
    ...when(income, "incomeAmount"),
    "instalments",
    ...when(instalments, "instalmentCount"),
    ...when(waiver || lumpSum || income || instalments, "coverToAge", "incidence", "disabledMortality"),
  ],
  startsClosed: true,
};

export function fieldsOf(groups: readonly Group[], inputs: Inputs): FieldName[] {
  return groups.flatMap((group) => group.fields(inputs));
}

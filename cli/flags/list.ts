import { refuse } from "../errors/refusal";
import { anyText, camelCase, oneOf, type Parser } from "../values/words";
import { BASIS } from "./basis";
import { choice, flag, keysOf, refuseFlags, repeatable, toggle, type Values } from "./flag";
import { FEATURES, PRODUCTS, RATINGS, SEXES, TERMS } from "./policy";

const column: Parser<[field: string, header: string | null]> = (text, name) => {
  const [, field, header] = /^([\w-]+)=(.*)$/s.exec(text) ?? refuse(name, text, "give FIELD=HEADER, such as age=Umur");
  return [camelCase(field), header || null];
};

const code: Parser<[code: string, meaning: string]> = (text, name) => {
  const [, own, meaning] = /^(.+)=(.+)$/s.exec(text) ?? refuse(name, text, "give CODE=MEANING, such as DG10=endowment");
  return [own, oneOf([...PRODUCTS.filter((product) => product !== "deferred-annuity"), ...SEXES])(meaning, name)];
};

export const LIST = {
  valuationDate: flag("DATE", "as 2024-12-31; durations run from the issue dates to this day", anyText),
  ageBasis: choice("BASIS", "how a birth date gives the age", ["last-birthday", "nearest-birthday"]),
  column: repeatable("FIELD=HEADER", "a header that is not recognized, as age=Umur; age= reads none", column, {
    fields: ["columns"],
  }),
  code: repeatable("CODE=MEANING", "the file's own code for a product or a sex, as DG10=endowment", code, {
    fields: ["codes", "codes.product", "codes.sex"],
  }),
  skipBadRows: toggle("list the bad rows and go on without them"),
};

const FILE_HELP = "a CSV or xlsx list of policies, then any of ,sheet= ,decimal= ,date-order= ,encoding=";
export const LIST_ARGUMENT = ["<FILE>", FILE_HELP] as const;
export const OPTIONAL_LIST_ARGUMENT = ["[FILE]", `${FILE_HELP}; without it, the one policy of the flags`] as const;

/** The groups of flags of every command that takes a list of policies. */
export const BOOK = {
  "List of policies": LIST,
  "Policy (fills what a list leaves out)": { ...TERMS, ...RATINGS },
  Benefits: FEATURES,
  Basis: BASIS,
};

export function refuseListFlags(given: Values<typeof LIST>): void {
  refuseFlags(given, keysOf(LIST), "is for a list of policies: give its FILE");
}

import { Refusal } from "../errors/refusal";
import { kebabCase, listChoices, oneOf, type Parser } from "../values/words";

interface FlagDetails {
  /** What holds without the flag, for the help and for a workbook's statement of the basis. */
  readonly byDefault?: string;
  /** The library's fields that the flag sets, beside the one of its own name. Their errors name the flag. */
  readonly fields?: readonly string[];
  /** The same for fields that the library names bare, but that are typed as settings of this flag. */
  readonly settings?: readonly string[];
}

/** A flag's name is its key in a set of flags: `premiumTerm` is typed `--premium-term`. */
export interface Flag<Value> extends FlagDetails {
  /** A switch has none. */
  readonly argument?: string;
  readonly help: string;
  /** Takes what was typed each time that the flag was given. */
  readonly read: (texts: readonly string[], name: string) => Value;
}

export type Flags = Readonly<Record<string, Flag<unknown>>>;
export type Values<Set extends Flags> = { readonly [Key in keyof Set]?: ReturnType<Set[Key]["read"]> };

export function flagName(key: string): string {
  return `--${kebabCase(key)}`;
}

export function flag<Value>(argument: string, help: string, parse: Parser<Value>, details?: FlagDetails): Flag<Value> {
  const read = (texts: readonly string[], name: string): Value => {
    if (texts.length > 1) throw new Refusal(`${name} is given ${texts.length} times: give it once`);
    return parse(texts[0], name);
  };
  return { argument, help, read, ...details };
}

export function repeatable<Value>(
  argument: string,
  help: string,
  parse: Parser<Value>,
  details?: FlagDetails,
): Flag<Value[]> {
  const read = (texts: readonly string[], name: string): Value[] => texts.map((text) => parse(text, name));
  return { argument, help: `${help}; repeatable`, read, ...details };
}

export function choice<const Choice extends string | number>(
  argument: string,
  help: string,
  choices: readonly Choice[],
  details?: FlagDetails,
): Flag<Choice> {
  return flag(argument, `${help}: ${listChoices(choices)}`, oneOf(choices), details);
}

export function toggle(help: string): Flag<true> {
  return { help, read: () => true };
}

/** The `--show` flag of a command that has several results. The first is the default, unless `byDefault` says otherwise. */
export function views<View extends string>(meanings: Readonly<Record<View, string>>, byDefault?: string): Flag<View> {
  const names = Object.keys(meanings) as View[];
  const help = names.map((name) => `${name} (${meanings[name]})`).join(", ");
  return flag("VIEW", help, oneOf(names), { byDefault: byDefault ?? names[0] });
}

/** A flag that would have no effect is refused, never passed over. `why` follows its name. */
export function refuseFlags<Given extends object>(
  given: Given,
  keys: readonly (keyof Given & string)[],
  why: string,
): void {
  const key = keys.find((one) => given[one] !== undefined);
  if (key) throw new Refusal(`${flagName(key)} ${why}`);
}

export function keysOf<Set extends object>(set: Set): (keyof Set & string)[] {
  return Object.keys(set) as (keyof Set & string)[];
}

/** The fields that have a value; nothing if none has. */
export function givenFields<Fields extends object>(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined;
}

export function pick<Given extends object, Key extends keyof Given>(
  given: Given,
  keys: readonly Key[],
): Pick<Given, Key> | undefined {
  return givenFields(Object.fromEntries(keys.map((key) => [key, given[key]])) as Pick<Given, Key>);
}

export function omit<Set extends object, Key extends string>(set: Set, keys: readonly Key[]): Omit<Set, Key> {
  return Object.fromEntries(Object.entries(set).filter(([key]) => !keys.includes(key as Key))) as Omit<Set, Key>;
}

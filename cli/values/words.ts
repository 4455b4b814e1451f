import { refuse } from "../errors/refusal";

/** Reads what was typed for `name`, a flag or one of its settings. The library checks the range of what comes out. */
export type Parser<Value> = (text: string, name: string) => Value;

export function kebabCase(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function camelCase(word: string): string {
  return word.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export const anyText: Parser<string> = (text) => text;

export function listChoices(choices: readonly (string | number)[]): string {
  return choices.map((choice) => kebabCase(String(choice))).join(", ");
}

/** Choices that the library spells in camel case are typed with hyphens. */
export function oneOf<const Choice extends string | number>(choices: readonly Choice[]): Parser<Choice> {
  return (text, name) =>
    choices.find((choice) => kebabCase(String(choice)) === kebabCase(text).toLowerCase()) ??
    refuse(name, text, `choose from ${listChoices(choices)}`);
}

export const trueOrFalse: Parser<boolean> = (text, name) => oneOf(["true", "false"])(text, name) === "true";

export function listOf<Value>(parse: Parser<Value>): Parser<Value[]> {
  return (text, name) => text.split(",").map((item) => parse(item.trim(), name));
}

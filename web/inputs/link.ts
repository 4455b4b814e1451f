// The inputs as the fragment of a URL, which a browser never sends to the server.
import type { Field } from "./field-kinds";
import { FIELD_NAMES, type FieldName, FIELDS, INITIAL, type Inputs } from "./fields";

const VERSION = 1;
const DAMAGED = Symbol();

export type LinkFault = "damaged" | "future";

/** The version comes last, so that a link that was cut short is not taken for a different quote. */
export function writeLink(inputs: Inputs): string {
  const changed = FIELD_NAMES.filter((name) => !Object.is(inputs[name], INITIAL[name]));
  return `#${new URLSearchParams([...changed.map((name) => [name, String(inputs[name])]), ["v", String(VERSION)]])}`;
}

function readValue(field: Field, text: string): unknown {
  switch (field.kind) {
    case "number":
      return /^(-?\d+(\.\d+)?(e[-+]\d+)?|NaN)$/.test(text) ? Number(text) : DAMAGED;
    case "choice":
      return Object.hasOwn(field.choices, text) ? text : DAMAGED;
    case "flag":
      return text === "true" || (text === "false" ? false : DAMAGED);
    case "date":
      return /^\d{4,6}-\d\d-\d\d$/.test(text) ? text : DAMAGED;
  }
}

/** A faulty link gives the initial inputs: a part of it could pass for the whole. */
export function readLink(fragment: string): { inputs: Inputs; fault?: LinkFault } {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  if (parameters.size === 0) return { inputs: INITIAL };
  const version = Number(parameters.get("v"));
  if (version !== VERSION) return { inputs: INITIAL, fault: version > VERSION ? "future" : "damaged" };
  parameters.delete("v");

  const given: Record<string, unknown> = {};
  for (const [name, text] of parameters) {
    const isNew = Object.hasOwn(FIELDS, name) && !(name in given);
    const value = isNew ? readValue(FIELDS[name as FieldName], text) : DAMAGED;
    if (value === DAMAGED) return { inputs: INITIAL, fault: "damaged" };
    given[name] = value;
  }
  return { inputs: { ...INITIAL, ...given } };
}

import { type ErrorDetails, KomutasiError } from "../errors";

/** A value as an error message shows it: short, and never by running the caller's own `toString`. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (isList(value)) return `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function complaint(field: string, value: unknown, advice: string): string {
  return `${field} is ${value === undefined ? "missing" : show(value)}: ${advice}`;
}

export function refuse(field: string, value: unknown, advice: string, details?: ErrorDetails): never {
  const code = value === undefined ? "missing-field" : "invalid-value";
  throw new KomutasiError(code, field, complaint(field, value, advice), details);
}

/** Refuses inputs that are each valid but have no meaning together. */
export function refuseCombination(field: string, message: string): never {
  throw new KomutasiError("unsupported-combination", field, message);
}

export function refuseSize(field: string, message: string): never {
  throw new KomutasiError("too-large", field, message);
}

import { expect } from "vitest";

function firstDifference(actual, expected, tolerance, path) {
  if (typeof expected === "number") {
    const agrees = Number.isNaN(expected)
      ? Number.isNaN(actual)
      : typeof actual === "number" && Math.abs(actual - expected) <= tolerance.abs + tolerance.rel * Math.abs(expected);
    return agrees ? undefined : `${path} is ${actual}, expected ${expected}`;
  }
  if (expected === undefined) return `${path} has no expected value`;
  if (expected.length !== undefined && actual?.length !== expected.length) {
    return `${path} has length ${actual?.length}, expected ${expected.length}`;
  }
  for (const key of expected.length === undefined ? Object.keys(expected) : expected.keys()) {
    const found = firstDifference(actual?.[key], expected[key], tolerance, `${path}.${key}`);
    if (found) return found;
  }
}

/** Input as JSON, with tables by name, so that a failing random case can be run again. */
export function describeInput(input) {
  return JSON.stringify(input, (_, value) =>
    value?.px ? (value.name ?? "a table") : ArrayBuffer.isView(value) ? Array.from(value.subarray(0, 8)) : value,
  );
}

/**
 * Compares numbers, lists, or the fields that `expected` has. NaN matches only NaN. By default the tolerance is the
 * library's promise: 1e-9 of the value plus 1e-10 of `sum`, the sum assured.
 */
export function expectClose(actual, expected, { sum = 1, rel = 1e-9, abs = 1e-10 * sum, input } = {}) {
  const found = firstDifference(actual, expected, { rel, abs }, "result");
  expect(found, found && input ? `${found}, for ${describeInput(input)}` : found).toBeUndefined();
}

export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

export function expectRefusal(call, code, field, message = field) {
  const error = thrownBy(call);
  expect({ name: error?.name, code: error?.code, field: error?.field }, error?.message).toEqual({
    name: "KomutasiError",
    code,
    field,
  });
  expect(error.message).toMatch(message);
}

import { describe, expect, test } from "vitest";
import { disagreement } from "../../bench/case";
import { CASES } from "../../bench/cases";

describe.each(CASES)("$name", ({ prepare }) => {
  test.each([1, 2, 3])("the kernel agrees with the plain TypeScript reference, seed %i", (seed) => {
    expect(disagreement(prepare(0.002 + seed * 0.0007, seed))).toBeUndefined();
  });
});

test("a difference beyond the stated accuracy is noticed, and so is a stray NaN", () => {
  const against = (value) => disagreement({ units: 1, kernel: () => [[1, value]], reference: () => [[1, 2]] });
  expect(against(2 + 1e-8)).toMatch(/entry 1/);
  expect(against(NaN)).toMatch(/entry 1/);
});

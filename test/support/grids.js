import { expect } from "vitest";
import { expectClose } from "./assertions.js";

/** Every combination of the axes' values, in row-major order. */
export function pointsOf(axes) {
  return Object.entries(axes).reduce(
    (points, [name, values]) => points.flatMap((point) => Array.from(values, (value) => ({ ...point, [name]: value }))),
    [{}],
  );
}

/** The arguments of the single call that a cell stands for. */
export function inputAt(policy, basis, point) {
  const { mortality = basis.mortality, interest = basis.interest, mortalityMultiple, ...terms } = point;
  const rating = mortalityMultiple === undefined ? policy.rating : { ...policy.rating, mortalityMultiple };
  return [
    { ...policy, ...terms, rating },
    { ...basis, mortality, interest },
  ];
}

/** A cell that does not exist is one whose single call is refused. */
function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== "KomutasiError") throw error;
  }
}

/** Checks a grid against `single(policy, basis, durations)`: a number, or a list for the grid's durations. */
export function expectSingleCalls(grid, policy, basis, single) {
  const { duration, ...outer } = grid.axes;
  const size = duration?.length ?? 1;
  const points = pointsOf(outer);
  expect(grid.values).toHaveLength(points.length * size);
  const expected = points.flatMap(
    (point) => unlessRefused(() => single(...inputAt(policy, basis, point), duration)) ?? Array(size).fill(NaN),
  );
  expectClose(grid.values, expected, { sum: policy.sumAssured ?? policy.amount, input: [policy, basis, grid.axes] });
}

export const atDurations = (values, durations) => durations.map((t) => values[t] ?? NaN);

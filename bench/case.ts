/** Both sides give the arrays that must agree. */
export type Work = () => readonly ArrayLike<number>[];

export interface Contest {
  /** How many cells, policies or draws one run makes. */
  readonly units: number;
  readonly kernel: Work;
  readonly reference: Work;
  /** Merely writing the same output. */
  readonly write?: () => unknown;
  /** The size of the numbers, for the tolerance near 0. */
  readonly scale?: number;
}

export interface Case {
  readonly name: string;
  /** How many times faster than the reference the kernel is meant to be. */
  readonly target?: number;
  /** `size` scales the work: 1 for the published figures, and far less in the tests. `seed` varies the input. */
  prepare(size: number, seed: number): Contest;
}

/** Describes the first place where the two sides differ by more than the library's stated accuracy. */
export function disagreement({ kernel, reference, scale = 1 }: Contest): string | undefined {
  const [ours, theirs] = [kernel(), reference()];
  for (const [index, expected] of theirs.entries()) {
    const got = ours[index];
    if (got.length !== expected.length || got.length === 0)
      return `array ${index} has ${got.length} entries, not ${expected.length}`;
    for (let k = 0; k < got.length; k++) {
      const agrees = Number.isNaN(expected[k])
        ? Number.isNaN(got[k])
        : Math.abs(got[k] - expected[k]) <= 1e-9 * Math.abs(expected[k]) + 1e-10 * scale;
      if (!agrees) return `array ${index}, entry ${k}: ${got[k]}, not ${expected[k]}`;
    }
  }
}

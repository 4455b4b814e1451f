/** Running totals by name. They are compensated (Neumaier), as the library's are within a batch. */
export class Sums {
  readonly #sums = new Map<string, { sum: number; lost: number }>();

  add(named: object): void {
    for (const [name, value] of Object.entries(named) as [string, number][]) {
      const { sum, lost } = this.#sums.get(name) ?? { sum: 0, lost: 0 };
      const next = sum + value;
      const error = Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
      this.#sums.set(name, { sum: next, lost: lost + error });
    }
  }

  get totals(): Record<string, number> {
    return Object.fromEntries([...this.#sums].map(([name, { sum, lost }]) => [name, sum + lost]));
  }
}

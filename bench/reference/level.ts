// Grids of endowments of 1, with premiums throughout. Every term stays inside the table.
import { byAge, fillColumns } from "./columns";

export interface Axes {
  readonly interest: readonly number[];
  readonly age: readonly number[];
  readonly term: readonly number[];
}

function agesNeeded({ age, term }: Axes): [from: number, to: number] {
  const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));
  return [age.reduce((a, b) => Math.min(a, b)), most(age) + most(term)];
}

const columns = { D: byAge(), N: byAge(), M: byAge(), inverse: byAge() };

function premiumsAtRate(age: Int32Array, term: Int32Array, out: Float64Array, cell: number): number {
  const { D, N, M } = columns;
  for (let a = 0; a < age.length; a++) {
    const x = age[a];
    const startM = M[x];
    const startN = N[x];
    for (let n = 0; n < term.length; n++) {
      const z = x + term[n];
      out[cell++] = (startM - M[z] + D[z]) / (startN - N[z]);
    }
  }
  return cell;
}

export function netPremiums(qx: Float64Array, axes: Axes, out: Float64Array): Float64Array {
  const age = Int32Array.from(axes.age);
  const term = Int32Array.from(axes.term);
  const [from, to] = agesNeeded(axes);
  for (let i = 0, cell = 0; i < axes.interest.length; i++) {
    fillColumns(columns, qx, axes.interest[i], from, to);
    cell = premiumsAtRate(age, term, out, cell);
  }
  return out;
}

function reservesAtAge(x: number, term: Int32Array, durations: number, out: Float64Array, cell: number): number {
  const { D, N, M, inverse } = columns;
  for (let n = 0; n < term.length; n++) {
    const z = x + term[n];
    const premium = (M[x] - M[z] + D[z]) / (N[x] - N[z]);
    const fixed = D[z] - M[z] + premium * N[z];
    for (let y = x; y <= z; y++) out[cell++] = (M[y] - premium * N[y] + fixed) * inverse[y];
    for (let y = z + 1; y < x + durations; y++) out[cell++] = NaN;
  }
  return cell;
}

/** For durations 0 to `durations` − 1, which is more than the longest term. */
export function netReserves(qx: Float64Array, axes: Axes, durations: number, out: Float64Array): Float64Array {
  const { D, inverse } = columns;
  const term = Int32Array.from(axes.term);
  const [from, to] = agesNeeded(axes);
  let cell = 0;
  for (const interest of axes.interest) {
    fillColumns(columns, qx, interest, from, to);
    for (let y = from; y <= to; y++) inverse[y] = 1 / D[y];
    for (const x of axes.age) cell = reservesAtAge(x, term, durations, out, cell);
  }
  return out;
}

// The reference is plain TypeScript over typed arrays, with the kernel's algorithms. It takes closed tables from age 0
// and checks nothing. Its inner loops are small functions that take their working arrays from a module constant,
// which is the fastest of the plain ways to write them in V8.

export interface Columns {
  readonly D: Float64Array;
  readonly N: Float64Array;
  readonly M: Float64Array;
}

/** Room for any table. */
export function byAge(): Float64Array {
  return new Float64Array(152);
}

/** For ages `from` to `to`, which is all that differences between those ages need. */
export function fillColumns({ D, N, M }: Columns, qx: Float64Array, interest: number, from = 0, to = qx.length): void {
  const v = 1 / (1 + interest);
  D[from] = 1;
  for (let x = from; x < to; x++) D[x + 1] = D[x] * v * (1 - qx[x]);
  N[to] = M[to] = 0;
  for (let x = to - 1; x >= from; x--) {
    N[x] = N[x + 1] + D[x];
    M[x] = M[x + 1] + D[x] * v * qx[x];
  }
}

function sumsFromEnd(column: Float64Array): Float64Array {
  const sums = new Float64Array(column.length);
  for (let x = column.length - 1, sum = 0; x >= 0; x--) sums[x] = sum += column[x];
  return sums;
}

export function commutation(qx: Float64Array, interest: number, radix: number): Record<string, Float64Array> {
  const v = 1 / (1 + interest);
  const [l, d, D, C, CBar] = Array.from({ length: 5 }, () => new Float64Array(qx.length));
  for (let x = 0, lives = radix, discount = 1; x < qx.length; lives -= d[x++], discount *= v) {
    l[x] = lives;
    d[x] = lives * qx[x];
    D[x] = discount * lives;
    C[x] = discount * v * d[x];
    CBar[x] = discount * Math.sqrt(v) * d[x];
  }
  const [N, M, MBar] = [D, C, CBar].map(sumsFromEnd);
  return { l, d, D, N, S: sumsFromEnd(N), C, M, R: sumsFromEnd(M), CBar, MBar, RBar: sumsFromEnd(MBar) };
}

// Monte Carlo of level policies with yearly premiums: the kernel's random words, and its alias method.
import { type Portfolio, portfolioCodes, type TablesBySex } from "komutasi";
import { philox } from "./philox";
import { ratesBySex, valueBook } from "./portfolio";

interface AliasTable {
  readonly thresholds: Float64Array;
  /** For each entry: the loss below its threshold, then the loss above. */
  readonly losses: Float64Array;
}

function aliasTable(chances: readonly number[], outcomes: readonly number[]): AliasTable {
  const shares = chances.map((chance) => chance * chances.length);
  const short = [...shares.keys()].filter((k) => shares[k] < 1);
  const rich = [...shares.keys()].filter((k) => shares[k] >= 1);
  const thresholds = new Float64Array(shares.length);
  const losses = Float64Array.from(outcomes.flatMap((loss) => [loss, loss]));
  while (short.length > 0 && rich.length > 0) {
    const taker = short.pop() as number;
    const giver = rich[rich.length - 1];
    thresholds[taker] = Math.floor(shares[taker] * 2 ** 32) / 2 ** 32;
    losses[2 * taker + 1] = outcomes[giver];
    shares[giver] -= 1 - shares[taker];
    if (shares[giver] < 1) short.push(rich.pop() as number);
  }
  return { thresholds, losses };
}

/** Of a unit of sum assured. */
function outcomesOf(book: Portfolio, row: number, qx: Float64Array, v: number, premium: number): AliasTable {
  const product = portfolioCodes.product[book.product[row]];
  const years = book.term[row] || qx.length - book.age[row];
  const chances: number[] = [];
  const losses: number[] = [];
  let alive = 1;
  let discount = 1;
  let loss = 0;
  for (let year = book.duration[row]; year < years; year++) {
    const q = qx[book.age[row] + year];
    if (year < (book.premiumTerm[row] || years)) loss -= discount * premium;
    discount *= v;
    chances.push(alive * q);
    losses.push(product === "pure-endowment" ? loss : loss + discount);
    alive *= 1 - q;
  }
  return aliasTable([...chances, alive], [...losses, product === "term" ? loss : loss + discount]);
}

function addLife(
  { thresholds, losses }: AliasTable,
  sum: number,
  words: Uint32Array,
  total: Float64Array,
  seed: number,
  life: number,
  row: number,
): void {
  const scale = thresholds.length * 2 ** -32;
  for (let k = 0; k < words.length >> 2; k++) philox(words, 16 * (k >> 2) + (k & 3), seed, k, life, row);
  for (let path = 0; path < total.length; path++) {
    const scaled = words[path] * scale;
    const entry = scaled | 0;
    total[path] += sum * losses[2 * entry + +(scaled - entry >= thresholds[entry])];
  }
}

export function simulateLosses(
  book: Portfolio,
  tables: TablesBySex,
  interest: number,
  paths: number,
  seed: number,
): Float64Array {
  const { net } = valueBook(book, tables, interest);
  const rates = ratesBySex(tables);
  const cells = new Map<string, AliasTable>();
  const words = new Uint32Array(Math.ceil(paths / 16) * 16);
  const total = new Float64Array(paths);
  for (let row = 0; row < book.length; row++) {
    const sum = book.sumAssured[row];
    const key = [book.product, book.sex, book.age, book.term, book.premiumTerm, book.duration]
      .map((column) => column[row])
      .join();
    if (!cells.has(key))
      cells.set(key, outcomesOf(book, row, rates[book.sex[row]], 1 / (1 + interest), net[row] / sum));
    for (let life = 0; life < book.count[row]; life++)
      addLife(cells.get(key) as AliasTable, sum, words, total, seed, life, row);
  }
  return total;
}

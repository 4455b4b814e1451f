// A book of level policies on classical expenses, from one set of columns a sex.
import { type Portfolio, portfolioCodes, type TablesBySex } from "komutasi";
import { type Columns, emptyColumns, fillColumns } from "./columns";

const TERM = portfolioCodes.product.indexOf("term");
const PURE_ENDOWMENT = portfolioCodes.product.indexOf("pure-endowment");
const PRODUCTS = portfolioCodes.product.length;
const TOTALS = 5;

export interface Values {
  readonly net: Float64Array;
  readonly gross: Float64Array;
  readonly reserve: Float64Array;
  /** For each product: count, sum assured, net, gross and reserve. */
  readonly totals: Float64Array;
}

export function ratesBySex({ male, female }: TablesBySex): Float64Array[] {
  return portfolioCodes.sex.map((sex) => (sex === "female" ? female : male).qx);
}

export function valueBook(
  book: Portfolio,
  tables: TablesBySex,
  interest: number,
  { alpha = 0, beta = 0, gamma = 0 } = {},
): Values {
  const columns = ratesBySex(tables).map((qx): Columns => {
    const each = emptyColumns(qx);
    fillColumns(each, qx, interest);
    return each;
  });
  const [net, gross, reserve] = [0, 1, 2].map(() => new Float64Array(book.length));
  const [sums, errors] = [0, 1].map(() => new Float64Array(PRODUCTS * TOTALS));
  const add = (at: number, value: number): void => {
    const sum = sums[at] + value;
    const added = sum - sums[at];
    errors[at] += sums[at] - (sum - added) + (value - added);
    sums[at] = sum;
  };
  const { product, sex, age, term, premiumTerm, duration, sumAssured, count } = book;
  for (let row = 0; row < book.length; row++) {
    const { D, N, M } = columns[sex[row]];
    const x = age[row];
    const z = term[row] === 0 ? D.length - 1 : x + term[row];
    const w = premiumTerm[row] === 0 ? z : x + premiumTerm[row];
    const y = x + duration[row];
    const onDeath = product[row] === PURE_ENDOWMENT ? 0 : 1;
    const tail = onDeath * M[z] - (product[row] === TERM ? 0 : D[z]);
    const perAnnuity = 1 / (N[x] - N[w]);
    const premium = (onDeath * M[x] - tail) * perAnnuity;
    const sum = sumAssured[row];
    net[row] = sum * premium;
    gross[row] = (sum * (premium + alpha * D[x] * perAnnuity + gamma)) / (1 - beta);
    reserve[row] = (sum * (onDeath * M[y] - tail - premium * Math.max(N[y] - N[w], 0))) / D[y];
    const at = product[row] * TOTALS;
    add(at, count[row]);
    add(at + 1, count[row] * sum);
    add(at + 2, count[row] * net[row]);
    add(at + 3, count[row] * gross[row]);
    add(at + 4, count[row] * reserve[row]);
  }
  return { net, gross, reserve, totals: sums.map((sum, at) => sum + errors[at]) };
}

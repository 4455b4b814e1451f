import { ScheduleId, Setting, Method, TableSlot } from "../../assembly/protocol";
import { checkFields, checkNumber, checkObject } from "../input/check";
import { refuse, refuseCombination } from "../input/refuse";
import { wholeBetween } from "../input/rules";
import { type Job, newJob } from "../kernel/job";
import { isBySex, type Mortality, tableFor } from "../mortality/life-table";
import { lowerBasis } from "../policy/lower-basis";
import { FEATURE_FIELDS, lowerFeatures } from "../policy/lower-parts";
import { premium } from "../policy/premium";
import type { Basis, Policy } from "../policy/types";
import { COLUMN_NAMES, COLUMNS, MAX_ROWS } from "./columns";
import { portfolio } from "./portfolio";
import type { Portfolio, PortfolioProduct } from "./types";

/** A portfolio on a basis, ready for the kernel. It is plain data. */
export interface Book {
  readonly job: Job;
  readonly interest: number;
  readonly rows: Portfolio;
  /** The number, in the whole portfolio, of the first of `rows`. */
  readonly firstRow: number;
}

/** Rows `from` to `to` − 1, without copying them, and without whatever else a reader has added to the portfolio. */
export function sliceRows(rows: Portfolio, from: number, to: number): Portfolio {
  const columns = COLUMN_NAMES.flatMap((name) => (rows[name] ? [[name, rows[name].subarray(from, to)]] : []));
  return { length: to - from, ...Object.fromEntries(columns) };
}

function checkPortfolio(rows: Portfolio): Portfolio {
  checkObject("the portfolio", rows);
  const advice = "give what portfolio() or readPortfolio() returns";
  const length = checkNumber("the portfolio's length", rows.length, { ...wholeBetween(0, MAX_ROWS), advice });
  for (const name of COLUMN_NAMES) {
    const column = rows[name];
    const fits =
      column === undefined
        ? COLUMNS[name].optional
        : column?.[Symbol.toStringTag] === COLUMNS[name].type.name && column.length === length;
    if (!fits) refuse(name, column, advice);
  }
  return sliceRows(rows, 0, length);
}

export function lowerBySex(job: Job, field: string, mortality: Mortality, maleSlot: TableSlot): void {
  job.tables[maleSlot] = tableFor(field, mortality, "male");
  job.tables[maleSlot + 1] = tableFor(field, mortality, "female");
  if (isBySex(mortality)) job.settings[Setting.bySex] = 1;
}

export function lowerBook(given: Portfolio, basis: Basis): Book {
  const rows = checkPortfolio(given);
  const job = newJob();
  const { features = {} } = given;
  checkFields("features", features, FEATURE_FIELDS, "features.");
  lowerFeatures(job, features);
  const interest = lowerBasis(job, basis);
  lowerBySex(job, "mortality", basis.mortality, TableSlot.first);
  return { job, interest, rows, firstRow: 0 };
}

/** Says how values depend on the sum assured, once the method is known. `onReserves` is whether reserves must scale. */
export function lowerSizeEffects({ settings, schedules }: Job, onReserves = false): void {
  const fixed =
    settings[Setting.constant] > 0 || settings[Setting.perClaim] > 0 || schedules[ScheduleId.perPolicy] !== 0;
  settings[Setting.hasFixedPart] = Number(fixed || settings[Setting.order] > 0);
  const inReserves = onReserves && settings[Setting.method] === Method.premiumSufficiency;
  settings[Setting.sizeMatters] = Number(fixed && (settings[Setting.refundYears] > 0 || inReserves));
}

export function isPortfolio(subject: Policy | Portfolio): subject is Portfolio {
  return typeof subject === "object" && subject !== null && "length" in subject;
}

/** A policy, at issue, as a portfolio of one row. `what` names the calculation in an error. */
export function asPortfolio(what: string, subject: Policy | Portfolio, basis: Basis): Portfolio {
  if (isPortfolio(subject)) return subject;
  premium(subject, basis);
  const {
    product,
    age,
    term,
    premiumTerm,
    sumAssured = 1,
    sex,
    frequency,
    modalLoading = 0,
    rating = {},
    secondLife,
    riders,
    payout,
    ...features
  } = subject;
  const unsupported =
    (secondLife && "secondLife") || (riders?.length && "riders") || (product === "deferred-annuity" && "product");
  if (unsupported) {
    refuseCombination(
      unsupported,
      `${what} takes assurances on one life without riders, so it cannot take this policy's ${unsupported}`,
    );
  }
  // A modal loading is part of what is really paid.
  const premiumMultiple = (rating.premiumMultiple ?? 1) * (1 + modalLoading);
  const flatExtra = (rating.flatExtra ?? 0) * (1 + modalLoading);
  return portfolio({
    product: product as PortfolioProduct,
    age,
    term,
    premiumTerm,
    sumAssured,
    sex,
    frequency,
    ...rating,
    premiumMultiple,
    flatExtra,
    features,
  });
}

/** Where a portfolio is cut, whether or not workers share it, so that its totals are always added in one order. */
export function splitBook(book: Book): Book[] {
  const { length } = book.rows;
  const size = Math.min(Math.max(Math.ceil(length / 8), 1 << 14), 1 << 20);
  return Array.from({ length: Math.max(Math.ceil(length / size), 1) }, (_, k) => ({
    ...book,
    rows: sliceRows(book.rows, k * size, Math.min((k + 1) * size, length)),
    firstRow: k * size,
  }));
}

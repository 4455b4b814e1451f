import {
  type Policy,
  type Portfolio,
  portfolio,
  portfolioCodes,
  premium,
  project,
  reserves,
  type Sex,
  valuePortfolio,
} from "komutasi";
import { tmi2019 } from "komutasi/tables";
import type { Case } from "../case";
import { column, mixedBook, scaled, seeded } from "../inputs";
import { valueBook } from "../reference/portfolio";
import { projectMonthly } from "../reference/projection";

const RATES = { alpha: 0.03, beta: 0.05, gamma: 0.002 };
const basis = { mortality: tmi2019, interest: 0.05, expenses: { model: "classical", ...RATES } } as const;

function freshArrays(count: number, length: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(length).fill(1.5));
}

function oneByOne(book: Portfolio): Float64Array[] {
  const [net, gross, reserve] = freshArrays(3, book.length);
  for (let row = 0; row < book.length; row++) {
    const policy: Policy = {
      product: portfolioCodes.product[book.product[row]],
      sex: portfolioCodes.sex[book.sex[row]] as Sex,
      age: book.age[row],
      term: book.term[row] || undefined,
      premiumTerm: book.premiumTerm[row] || undefined,
      sumAssured: book.sumAssured[row],
    };
    ({ net: net[row], gross: gross[row] } = premium(policy, basis));
    reserve[row] = reserves(policy, basis)[book.duration[row]];
  }
  return [net, gross, reserve];
}

function valuation(name: string, target: number, reference: (book: Portfolio) => Float64Array[]): Case {
  const columnsOf = ({ net, gross, reserve }: ReturnType<typeof valuePortfolio>): Float64Array[] => [
    net,
    gross,
    reserve,
  ];
  return {
    name,
    target,
    prepare(size, seed) {
      const book = mixedBook(scaled(1e6, size), seed);
      return {
        units: book.length,
        scale: 1e9,
        kernel: () => columnsOf(valuePortfolio(book, basis)),
        reference: () => reference(book),
        write: () => freshArrays(3, book.length),
      };
    },
  };
}

/** Shaped like BasicTerm's points: ages 20 to 59, terms of 10, 15 and 20 years, at any month. */
function termBook(length: number, seed: number, allDistinct: boolean): Portfolio {
  const random = seeded(seed);
  const below = (count: number): number => Math.floor(random() * count);
  const term = column(length, () => 10 + 5 * below(3));
  const sumAssured = column(length, () => 1e4 + 1e6 * random());
  return portfolio({
    product: "term",
    frequency: 12,
    age: column(length, () => 20 + below(40)),
    term,
    duration: column(length, (row) => below(term[row])),
    yearFraction: column(length, () => below(12) / 12),
    count: column(length, () => 1 + below(100)),
    sumAssured,
    premium: sumAssured.map((sum) => sum * 0.006),
    mortalityMultiple: allDistinct ? column(length, (row) => 0.5 + row / length) : undefined,
  });
}

function projection(name: string, target: number, allDistinct: boolean): Case {
  const [mortality, interest, lapse] = [tmi2019.male, 0.05, [0.1, 0.08, 0.06, 0.04, 0.02]];
  const expenses = { initial: 300, perPolicy: 60, inflation: 0.01 };
  const perPolicy = ["premiums", "commission", "expenses", "claims", "netCashFlow"] as const;
  const byStep = ["inForce", "deaths", "lapses", "premiums", "commission", "expenses", "claims"] as const;
  type Result = {
    byStep: Record<(typeof byStep)[number], Float64Array>;
    perPolicy: Partial<Record<string, Float64Array>>;
  };
  // The reference's columns run to the longest term, whether or not any policy lasts so long.
  const arraysOf = (result: Result): Float64Array[] => [
    ...perPolicy.map((flow) => result.perPolicy[flow] as Float64Array),
    ...byStep.map((flow) => column(240, (t) => result.byStep[flow][t] ?? 0)),
  ];
  return {
    name,
    target,
    prepare(size, seed) {
      const book = termBook(scaled(1e7, size), seed, allDistinct);
      return {
        units: book.length,
        kernel: () =>
          arraysOf(
            project(
              book,
              { mortality, interest },
              { lapse, commission: [1, 0], expenses },
              { perPolicy, step: "month" },
            ),
          ),
        reference: () =>
          arraysOf(projectMonthly(book, { qx: mortality.qx, interest, lapse, firstYearCommission: 1, ...expenses })),
        write: () => freshArrays(perPolicy.length, book.length),
      };
    },
  };
}

export const BOOK_CASES: readonly Case[] = [
  valuation("portfolio, 1M", 1, (book) => Object.values(valueBook(book, tmi2019, basis.interest, RATES)).slice(0, 3)),
  valuation("portfolio, 1M, against single calls", 20, oneByOne),
  projection("projection, 10M", 20, false),
  projection("projection, 10M, no shared cell", 2, true),
];

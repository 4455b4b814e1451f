import { type DisabilityBenefit, type Premium, type PremiumBreakdown, premiumBreakdown } from "komutasi";
import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import { MEASURES } from "../inputs/choices";
import type { Contract } from "../inputs/contract";
import { FIELDS } from "../inputs/fields";
import { moneyDecimals, type Phrase } from "../language/locale";
import { ChartCard } from "../widgets/chart-card";
import type { Series } from "../widgets/chart-config";
import { countingColumn, moneyColumn } from "../widgets/columns";
import { TableCard } from "../widgets/table-card";

const EXPENSES: Readonly<Record<keyof PremiumBreakdown["expenses"], Phrase>> = {
  loading: FIELDS.loading.label,
  constant: FIELDS.constant.label,
  alpha: FIELDS.alpha.label,
  beta: FIELDS.beta.label,
  gamma: FIELDS.gamma.label,
  gammaPaidUp: FIELDS.gammaPaidUp.label,
  perPolicy: ["Expenses per policy", "Biaya per polis"],
  perSumAssured: ["Expenses on the sum assured", "Biaya atas uang pertanggungan"],
  ofPremium: ["Expenses on premiums", "Biaya atas premi"],
  perClaim: ["Expenses per claim", "Biaya per klaim"],
  perClaimSumAssured: ["Expenses on claims", "Biaya atas klaim"],
};

const RIDERS: Readonly<Record<DisabilityBenefit, Phrase>> = {
  waiver: FIELDS.waiver.label,
  "lump-sum": FIELDS.lumpSum.label,
  annuity: FIELDS.income.label,
  instalments: FIELDS.instalments.label,
};

const RATING_EXTRA: Phrase = ["Extra for the rating", "Ekstra premi"];

type Line = readonly [name: Phrase, amount: number, isTotal?: boolean];

/** A part that is no more than rounding error is left out. */
function isShown(amount: number, { gross }: Premium): boolean {
  return Math.abs(amount) > 1e-12 * gross;
}

function linesOf(breakdown: PremiumBreakdown, quote: Premium): Line[] {
  const { net, gross, total, riders } = quote;
  const loadings: Line[] = [
    ...Object.entries(breakdown.expenses).map(([rate, amount]): Line => [
      EXPENSES[rate as keyof typeof EXPENSES],
      amount,
    ]),
    [RATING_EXTRA, breakdown.ratingExtra],
  ];
  const withRiders: Line[] = [
    ...riders.map((rider): Line => [RIDERS[rider.benefit], rider.gross]),
    [["With riders", "Dengan rider"], total, true],
  ];
  return [
    [["Risk", "Risiko"], breakdown.risk[0]],
    [["Savings", "Tabungan"], breakdown.savings[0]],
    [MEASURES.net, net, true],
    ...loadings.filter(([, amount]) => isShown(amount, quote)),
    [MEASURES.gross, gross, true],
    ...(riders.length > 0 ? withRiders : []),
  ];
}

export function BreakdownCards({ contract, quote }: { contract: Contract; quote: Premium }): JSX.Element {
  const { inputs, locale } = useWorkbench();
  const { say } = locale;
  const decimals = moneyDecimals(inputs.sumAssured);
  const breakdown = premiumBreakdown(contract.policy, contract.basis);
  const lines = linesOf(breakdown, quote);
  const years = countingColumn(
    say("Policy year", "Tahun polis"),
    1,
    Math.min(breakdown.risk.length, inputs.premiumTerm ?? Infinity),
  );
  const bars = (name: string, colour: number, amountIn: (year: number) => number): Series => ({
    name,
    colour,
    shape: "bar",
    values: years.values.map(amountIn),
  });
  const { flatExtra = 0, flatExtraYears = Infinity } = contract.policy.rating ?? {};
  const extraIn = (year: number): number =>
    breakdown.ratingExtra - (year > flatExtraYears ? flatExtra * inputs.sumAssured : 0);
  return (
    <>
      <ChartCard
        half
        title={say("Where each premium goes", "Penggunaan tiap premi")}
        labels={years.values}
        xTitle={years.header}
        decimals={decimals}
        series={[
          bars(say("Savings", "Tabungan"), 0, (year) => breakdown.savings[year - 1]),
          bars(say("Risk", "Risiko"), 1, (year) => breakdown.risk[year - 1]),
          bars(say("Expenses", "Biaya"), 2, () => quote.gross - quote.net - breakdown.ratingExtra),
          ...(isShown(breakdown.ratingExtra, quote) ? [bars(say(...RATING_EXTRA), 3, extraIn)] : []),
        ]}
      />
      <TableCard
        half
        title={say("The first year's premium", "Premi tahun pertama")}
        totals={lines.flatMap(([, , isTotal], row) => (isTotal ? [row] : []))}
        columns={[
          { header: say("Part", "Komponen"), values: lines.map(([name]) => say(...name)) },
          moneyColumn(
            say("A year", "Per tahun"),
            lines.map(([, amount]) => amount),
            decimals,
          ),
          { header: say("Share", "Porsi"), values: lines.map(([, amount]) => amount / quote.total), format: "percent" },
        ]}
      />
    </>
  );
}

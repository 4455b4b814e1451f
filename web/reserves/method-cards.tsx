import { type ReserveMethod, reserves } from "komutasi";
import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";

import { attempt } from "../inputs/attempt";
import { METHODS } from "../inputs/choices";
import type { Contract } from "../inputs/contract";
import { FIELDS } from "../inputs/fields";
import { moneyDecimals } from "../language/locale";
import { ChartCard } from "../widgets/chart-card";
import type { Series } from "../widgets/chart-config";
import { countingColumn, moneyColumn } from "../widgets/columns";
import { TableCard } from "../widgets/table-card";

/** Methods often coincide with the one before them in the list, and show through it when dashed. */
const DASHED: readonly ReserveMethod[] = ["retrospective", "premium-sufficiency", "new-jersey", "illinois"];

export function MethodCards({ contract: { policy, basis }, year }: { contract: Contract; year: number }): JSX.Element {
  const workbench = useWorkbench();
  const { inputs, locale } = workbench;
  const { say } = locale;
  const decimals = moneyDecimals(inputs.sumAssured);
  const outcomes = (Object.keys(METHODS) as ReserveMethod[]).map((method) => ({
    method,
    name: say(...METHODS[method]),
    ...attempt(workbench, [], () => reserves(policy, basis, { method })),
  }));
  const net = outcomes[0].result as Float64Array;
  const years = countingColumn(say("Year", "Tahun"), 0, net.length);
  const series = outcomes.flatMap(({ method, name, result }, colour): Series[] => {
    const shape = DASHED.includes(method) ? "dashed" : method === inputs.method ? "bold" : "line";
    return result ? [{ name, values: result, colour, shape }] : [];
  });
  const differences = series.map((one) => ({
    ...one,
    values: Array.from(one.values, (reserve, t) => reserve - net[t]),
  }));
  const plot = { labels: years.values, xTitle: say(...FIELDS.duration.label), decimals };
  return (
    <>
      <ChartCard half tall title={say("Reserves over time", "Cadangan per tahun")} {...plot} series={series} />
      <ChartCard
        half
        tall
        title={say("Difference from the net reserve", "Selisih dari cadangan neto")}
        {...plot}
        series={differences}
      />
      <TableCard
        title={say("Reserves by method", "Cadangan menurut metode")}
        note={say(
          "At each anniversary, just before the premium due. Riders are left out.",
          "Pada tiap ulang tahun polis, tepat sebelum premi jatuh tempo. Rider tidak termasuk.",
        )}
        current={year}
        columns={[
          years,
          ...outcomes.flatMap(({ name, result }) => (result ? [moneyColumn(name, result, decimals)] : [])),
        ]}
      >
        {outcomes.flatMap(({ name, problems }) =>
          problems.map(({ message }) => <p class="note">{`${name}: ${message}`}</p>),
        )}
      </TableCard>
    </>
  );
}

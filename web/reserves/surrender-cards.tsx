import type { SurrenderTable } from "komutasi";
import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import { Slider } from "../form/slider";
import { METHODS } from "../inputs/choices";
import { moneyDecimals } from "../language/locale";
import { Card } from "../widgets/card";
import { countingColumn, moneyColumn } from "../widgets/columns";
import { Figures } from "../widgets/figures";
import { TableCard } from "../widgets/table-card";

export function SurrenderCards({ values, year }: { values: SurrenderTable; year: number }): JSX.Element {
  const { inputs, locale } = useWorkbench();
  const { say, fixed } = locale;
  const decimals = moneyDecimals(inputs.sumAssured);
  const cash = say("Cash value", "Nilai tebus");
  const paidUp = say("Paid-up sum", "UP bebas premi");
  const extended = say("Extended term", "Perpanjangan asuransi");
  const loan = say("Premium loan", "Pinjaman premi");
  const inYears = say("years", "tahun");
  const loanYears = values.premiumLoanYears as Float64Array;
  const atMaturity = fixed(values.pureEndowment[year], decimals);
  const [method, charge] = [say(...METHODS[inputs.method]), locale.percent(inputs.surrenderCharge / 100)];
  return (
    <>
      <Card title={say("If the holder stops paying", "Jika pemegang polis berhenti membayar")}>
        <Slider name="duration" min={0} max={values.reserve.length - 1} step={1} value={year} />
        <Figures
          figures={[
            { label: cash, value: fixed(values.cashValue[year], decimals), note: say("Paid now", "Dibayar sekarang") },
            {
              label: paidUp,
              value: fixed(values.paidUp[year], decimals),
              note: say("No more premiums", "Tanpa premi lagi"),
            },
            {
              label: extended,
              value: `${fixed(values.extendedTermYears[year], 2)} ${inYears}`,
              note:
                values.pureEndowment[year] > 0
                  ? say(`And ${atMaturity} at maturity`, `Dan ${atMaturity} saat jatuh tempo`)
                  : say("For the full sum", "Dengan UP penuh"),
            },
            {
              label: loan,
              value: `${fixed(loanYears[year], 2)} ${inYears}`,
              note: say("Kept in force", "Polis tetap berlaku"),
            },
          ]}
        />
      </Card>
      <TableCard
        title={say("Cash values and options", "Nilai tebus dan pilihannya")}
        note={say(
          `The reserve (${method}) less ${charge}, and what that buys.`,
          `Cadangan (${method}) dikurangi ${charge}, dan manfaat yang dapat dibelinya.`,
        )}
        current={year}
        columns={[
          countingColumn(say("Year", "Tahun"), 0, values.reserve.length),
          moneyColumn(say("Reserve", "Cadangan"), values.reserve, decimals),
          moneyColumn(cash, values.cashValue, decimals),
          moneyColumn(paidUp, values.paidUp, decimals),
          { header: `${extended}, ${inYears}`, values: values.extendedTermYears, decimals: 2 },
          moneyColumn(say("And at maturity", "Dan saat jatuh tempo"), values.pureEndowment, decimals),
          { header: `${loan}, ${inYears}`, values: loanYears, decimals: 2 },
        ]}
      />
    </>
  );
}

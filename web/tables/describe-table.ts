import type { LifeTable } from "komutasi";
import type { Locale } from "../language/locale";

export function describeTable({ minAge, maxAge, closed, select }: LifeTable, { say }: Locale): string {
  const period = Math.max(0, ...(select?.qx.map(({ length }) => length) ?? []));
  return [
    say(`Ages ${minAge} to ${maxAge}.`, `Usia ${minAge} sampai ${maxAge}.`),
    closed
      ? say("It ends in q = 1.", "Berakhir dengan q = 1.")
      : say("It is open: its last q is below 1.", "Tabel terbuka: q terakhirnya di bawah 1."),
    ...(select
      ? [
          say(
            `Select for ${period} years; the ultimate rates are shown.`,
            `Masa seleksi ${period} tahun; yang tampil adalah tingkat ultimat.`,
          ),
        ]
      : []),
  ].join(" ");
}

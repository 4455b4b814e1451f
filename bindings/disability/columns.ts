import { FOR_LIFE } from "../../assembly/limits";
import { Benefit, DisabilityColumn, Setting, TableSlot } from "../../assembly/protocol";
import { refuseCombination } from "../input/refuse";
import type { LifeTable } from "../mortality/life-table";
import { type ColumnOptions, lowerForColumns } from "../policy/commutation";
import { lowerDisabilityBasis } from "../policy/lower-basis";
import { run } from "../policy/run";
import type { Basis } from "../policy/types";

/** By `age − minAge`, on the ultimate rates, for lives who are all active at `minAge`. */
export interface DisabilityColumns {
  readonly minAge: number;
  /** lᵃᵃ */
  readonly active: Float64Array;
  /** lⁱⁱ */
  readonly disabled: Float64Array;
  /** i_x. Over `active`, it is the dependent rate q⁽ⁱ⁾. */
  readonly disablements: Float64Array;
  readonly recoveries: Float64Array;
  /** dᵃᵃ */
  readonly activeDeaths: Float64Array;
  /** dⁱⁱ, those disabled within the year included. */
  readonly disabledDeaths: Float64Array;
  /** Dᵃᵃ */
  readonly DActive: Float64Array;
  readonly NActive: Float64Array;
  /** C̄⁽ⁱ⁾ = vˣ⁺½ i_x */
  readonly CBarDisablement: Float64Array;
  readonly MBarDisablement: Float64Array;
  /** Dⁱ, of a separate table on disabled mortality alone, with the same radix. */
  readonly DDisabled: Float64Array;
  readonly NDisabled: Float64Array;
  readonly CDisabled: Float64Array;
  readonly MDisabled: Float64Array;
}

/** The disability table and its commutation columns, for the ages that its three tables share. */
export function disabilityColumns(basis: Basis, options: ColumnOptions = {}): DisabilityColumns {
  const { job, interest, radix } = lowerForColumns(basis, options);
  lowerDisabilityBasis(job, basis.disability, options.sex);
  const slots = [TableSlot.first, TableSlot.incidence, TableSlot.disabled];
  const tables = slots.map((slot) => (job.tables[slot] = { ...(job.tables[slot] as LifeTable), select: undefined }));
  const [mortality, , disabledMortality] = tables;
  const minAge = Math.max(...tables.map((table) => table.minAge));
  const openEnds = tables.map(({ closed, maxAge }) => (closed ? Infinity : maxAge));
  const ages = Math.min(Math.max(mortality.maxAge, disabledMortality.maxAge), ...openEnds) - minAge + 1;
  if (tables.some(({ maxAge }) => maxAge < minAge))
    refuseCombination("disability", "mortality, incidence and disabledMortality share no age");

  // Valuing a lump sum works out the yearly moves. Its cover stops short of a closing age, where q alone is 1.
  const coverToAge = mortality.closed ? Math.max(mortality.maxAge, minAge + 1) : FOR_LIFE;
  job.riders.push(Benefit.lumpSum, 1, coverToAge, 0, 0);
  job.settings[Setting.riderCount] = job.settings[Setting.riderOnly] = 1;
  const { kernel } = run({ job, age: minAge, multiple: 1, interest, term: ages, premiumTerm: 0 });
  kernel.scalar.disabilityColumns(ages, radix);
  const [active, disabled, disablements, recoveries, activeDeaths, disabledDeaths, ...commuted] = kernel.reported(
    DisabilityColumn.count,
    ages,
  );
  const [DActive, NActive, CBarDisablement, MBarDisablement, DDisabled, NDisabled, CDisabled, MDisabled] = commuted;
  return {
    minAge,
    active,
    disabled,
    disablements,
    recoveries,
    activeDeaths,
    disabledDeaths,
    DActive,
    NActive,
    CBarDisablement,
    MBarDisablement,
    DDisabled,
    NDisabled,
    CDisabled,
    MDisabled,
  };
}

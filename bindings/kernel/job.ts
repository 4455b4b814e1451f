import { ScheduleId, Setting } from "../../assembly/protocol";
import type { Schedule } from "../input/check";
import type { LifeTable } from "../mortality/life-table";

/** Checked input, lowered to numbers. It is plain data, so that it can wait between tiles or travel to a worker. */
export interface Job {
  readonly settings: number[];
  readonly schedules: Schedule[];
  /** By `TableSlot`. */
  readonly tables: (LifeTable | undefined)[];
  /** `RiderField.count` numbers for each rider. */
  readonly riders: number[];
}

// Starting from fractions makes V8 keep these as plain doubles, which copy fastest.
const SETTINGS = Array.from({ length: Setting.count }, () => 0.5).fill(0);
SETTINGS[Setting.fixedShare] = SETTINGS[Setting.frequency] = SETTINGS[Setting.premiumMultiple] = 1;
SETTINGS[Setting.surrenderAt] = SETTINGS[Setting.cashValue] = -1;
const SCHEDULES = Array.from({ length: ScheduleId.count }, (): Schedule => 0);

export function newJob(): Job {
  return { settings: SETTINGS.slice(), schedules: SCHEDULES.slice(), tables: [], riders: [] };
}

// The cells of a portfolio, and how one is put through the general path.
import { change, isSet, setting } from "../job";
import { CELL_SLOTS, CELLS, MAX_CELLS } from "../layout";
import { TILE_ROWS } from "../limits";
import { valueLife } from "../policy/single";
import { Fault, ProductCode, RowColumn, Setting, SexCode, TableSlot } from "../protocol";
import { Cell, CellTable, packCode } from "./cell-table";
import { byteOf, numberOf, ratedAgeOf, termOf } from "./rows";

export const cells = changetype<CellTable>(memory.data(32));

/** Makes room for the cells of `rows` rows, or as many as fit. */
export function clearCells(rows: i32): void {
  cells.reset(CELLS, CELL_SLOTS, min(rows, MAX_CELLS));
}

export function hasRoomForTile(): bool {
  return cells.count + TILE_ROWS <= MAX_CELLS;
}

/** A flat extra is part of the key only where `withExtra`. */
// @inline
export function codeOf(row: i32, elapsed: i32, withExtra: bool): u64 {
  return packCode(
    byteOf(RowColumn.product, row),
    byteOf(RowColumn.sex, row),
    byteOf(RowColumn.frequency, row),
    ratedAgeOf(row),
    termOf(row),
    byteOf(RowColumn.premiumTerm, row),
    withExtra ? byteOf(RowColumn.flatExtraYears, row) : 0,
    elapsed,
  );
}

// @inline
export function cellOf(row: i32, code: u64, withExtra: bool): Cell {
  const size = isSet(Setting.sizeMatters) ? numberOf(RowColumn.sumAssured, row) : 0;
  return cells.find(
    code,
    numberOf(RowColumn.mortalityMultiple, row),
    withExtra ? numberOf(RowColumn.flatExtra, row) : 0,
    size,
  );
}

// @inline
export function tableOf(sex: SexCode): TableSlot {
  return sex == SexCode.female ? TableSlot.second : TableSlot.first;
}

// These two are arithmetic and not a choice, as the product of the next row cannot be predicted.

// @inline
export function deathCoverOf(product: ProductCode): f64 {
  return <f64>(product != ProductCode.pureEndowment);
}

// @inline
export function maturityOf(product: ProductCode): f64 {
  return (
    <f64>(product == ProductCode.wholeLife) +
    <f64>(product >= ProductCode.pureEndowment) * setting(Setting.endowmentMaturity)
  );
}

/** Makes the cell the current policy. A column can have been changed since it was checked, hence the checks here. */
export function selectCell(cell: Cell): Fault {
  change(Setting.deathCover, deathCoverOf(cell.product));
  change(Setting.maturity, maturityOf(cell.product));
  change(Setting.frequency, cell.frequency);
  const knownFrequency = (1 << cell.frequency) & ((1 << 1) | (1 << 2) | (1 << 4) | (1 << 12));
  if (!knownFrequency || !(cell.multiple >= 0) || cell.premiumTerm > cell.term) return Fault.noSuchTerm;
  return cell.sex == SexCode.unspecified && isSet(Setting.bySex) ? Fault.noSex : Fault.none;
}

/** Values the cell on the worksheet. Returns its years, or minus its `Fault`. */
export function valueCell(cell: Cell, sumAssured: f64, fixedShare: f64): i32 {
  const fault = selectCell(cell);
  if (fault != Fault.none) return -fault;
  change(Setting.sumAssured, sumAssured);
  change(Setting.fixedShare, fixedShare);
  return valueLife(tableOf(cell.sex), cell.age, cell.multiple, cell.term, cell.premiumTerm);
}

// A cell's values are (sum assured) × (its unit part) + (its fixed part). Where size matters, all is in the fixed part.

export function valueUnitPart(cell: Cell): i32 {
  return valueCell(cell, isSet(Setting.sizeMatters) ? 0 : 1, 0);
}

export function valueFixedPart(cell: Cell): i32 {
  return valueCell(cell, cell.size, 1);
}

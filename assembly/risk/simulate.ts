// Monte Carlo of a portfolio's loss: each life draws how its policy ends, on every path.
import { cellOf, cells, codeOf, valueCell } from "../book/cells";
import { durationOf, numberOf, putYears } from "../book/rows";
import { isSet } from "../job";
import { JOB_STORE, LOSSES, PATH_STARTS, RANDOM_WORDS, ROW_AMOUNTS, ROW_LINKS } from "../layout";
import { Cell } from "../book/cell-table";
import { Fault, RowColumn, Setting } from "../protocol";
import { fillRandomWords } from "../random/philox";
import { buildAliasTable, drawLoss, ENTRY } from "./alias-table";
import { listOutcomes } from "./outcomes";
import { NO_SCENARIO } from "./scenario";

/** Outcomes are per unit of sum assured, unless the cell has a size of its own. */
function valueForOutcomes(cell: Cell): i32 {
  return isSet(Setting.sizeMatters) ? valueCell(cell, cell.size, 1) : valueCell(cell, 1, 0);
}

/** Chains the tile's rows, which are the group's from `offset` on, to their cells. Returns how many have a fault. */
export function groupForSimulation(rows: i32, offset: i32): i32 {
  let faults = 0;
  for (let row = 0; row < rows; row++) {
    const cell = cellOf(row, codeOf(row, durationOf(row), false), false);
    if (cell.years == 0) {
      const years = valueForOutcomes(cell);
      cell.years = years > 0 && cell.elapsed > years ? -Fault.pastEnd : years;
    }
    putYears(row, cell.years);
    faults += <i32>(cell.years < 0);
    store<i32>((offset + row) * 4, cell.link, ROW_LINKS);
    store<f64>((offset + row) * 16, isSet(Setting.sizeMatters) ? 1 : numberOf(RowColumn.sumAssured, row), ROW_AMOUNTS);
    store<f64>((offset + row) * 16, numberOf(RowColumn.policies, row), ROW_AMOUNTS + 8);
    cell.link = offset + row;
  }
  return faults;
}

// @inline
function pathStart(scenario: i32): i32 {
  return load<i32>(scenario * 4, PATH_STARTS);
}

function addDraws(words: usize, scenarios: i32, outcomes: i32, sum: f64): void {
  for (let scenario = 0; scenario < scenarios; scenario++) {
    const table = JOB_STORE + scenario * outcomes * ENTRY;
    for (let path = pathStart(scenario), end = pathStart(scenario + 1); path < end; path++) {
      const loss = sum * drawLoss(table, outcomes, load<u32>(words + path * 4));
      store<f64>(path * 8, load<f64>(path * 8, LOSSES) + loss, LOSSES);
    }
  }
}

/**
 * Adds cells `from` to `to` − 1 to the losses of the block's paths, which begin at `firstPath`. A life's random word
 * depends only on the path, on its row in the whole portfolio, and on which of that row's lives it is.
 */
export function simulateCells(from: i32, to: i32, firstRow: u32, firstPath: u32, loadedScenarios: i32): void {
  const scenarios = max(loadedScenarios, 1);
  const skipped = firstPath & 15;
  const wordGroups = (skipped + pathStart(scenarios) + 15) >> 4;
  for (let index = from; index < to; index++) {
    const cell = cells.at(index);
    if (cell.elapsed < 0) continue;
    const n = valueForOutcomes(cell);
    let outcomes = 0;
    for (let s = 0; s < scenarios; s++) {
      const m = cell.premiumTerm == 0 ? n : cell.premiumTerm;
      outcomes = listOutcomes(cell.elapsed, n, m, cell.age + cell.elapsed, loadedScenarios == 0 ? NO_SCENARIO : s);
      buildAliasTable(JOB_STORE + s * outcomes * ENTRY, outcomes);
    }
    for (let row = cell.link; row >= 0; row = load<i32>(row * 4, ROW_LINKS)) {
      for (let copy: u32 = 0, lives = <u32>load<f64>(row * 16, ROW_AMOUNTS + 8); copy < lives; copy++) {
        fillRandomWords(RANDOM_WORDS, firstPath >> 4, wordGroups, copy, firstRow + row);
        addDraws(RANDOM_WORDS + skipped * 4, scenarios, outcomes, load<f64>(row * 16, ROW_AMOUNTS));
      }
    }
  }
}

export function cellCount(): i32 {
  return cells.count;
}

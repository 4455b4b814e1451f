import { BLOCK_PATHS } from "../../assembly/limits";
import { Setting } from "../../assembly/protocol";
import { checkFields, checkNumber } from "../input/check";
import { refuse, refuseSize } from "../input/refuse";
import { LEVEL, SEED, wholeBetween } from "../input/rules";
import { checkFinite } from "../policy/run";
import type { Basis, Policy } from "../policy/types";
import { asPortfolio, type Book, lowerBook, lowerSizeEffects } from "../portfolio/book";
import { RowFeed } from "../portfolio/row-feed";
import type { Portfolio } from "../portfolio/types";
import { type Simulation, summarise } from "./loss-statistics";
import { blockSize, loadScenarios, lowerScenarios, type Scenarios } from "./scenarios";

export interface SimulationOptions {
  readonly paths: number;
  /** The same seed gives the same losses in every engine, on any number of workers. */
  readonly seed: number;
  /** Each scenario gets an equal share of the paths, in order. Without them, only deaths are random. */
  readonly scenarios?: Scenarios;
  /** Of the value at risk and the tail expectation; 0.95 by default. */
  readonly level?: number;
}

/** Paths `from` to `to` − 1 of `paths`. */
export interface PathRange {
  readonly from: number;
  readonly to: number;
  readonly paths: number;
  readonly scenarios?: Scenarios;
}

const MAX_DRAWS = 1e12;
/** An engine optimises a function between its calls, not during one. */
const CELLS_PER_CALL = 16;

export function lowerSimulation(
  subject: Policy | Portfolio,
  basis: Basis,
  options: SimulationOptions,
): [Book, PathRange, level: number] {
  checkFields("the options", options, ["paths", "seed", "scenarios", "level"]);
  const book = lowerBook(asPortfolio("simulate", subject, basis), basis);
  lowerSizeEffects(book.job);
  const paths = checkNumber("paths", options.paths, wholeBetween(1, 100_000_000));
  book.job.settings[Setting.seed] = checkNumber("seed", options.seed, SEED);
  const scenarios = options.scenarios === undefined ? undefined : lowerScenarios(book.job, options.scenarios);
  const scenarioCount = scenarios?.count ?? 1;
  if (paths < scenarioCount) refuse("paths", paths, `give at least one for each of the ${scenarioCount} scenarios`);
  let lives = 0;
  book.rows.count.forEach((count, row) => {
    if (count >>> 0 !== count)
      refuse("count", count, `row ${row} must have a whole number of lives, as each dies at random`);
    lives += count;
  });
  if (lives * paths > MAX_DRAWS)
    refuseSize("paths", `paths is ${paths}: with ${lives} lives that is above the limit of ${MAX_DRAWS} draws`);
  return [book, { from: 0, to: paths, paths, scenarios }, checkNumber("level", options.level, LEVEL, 0.95)];
}

/** Adds the cells in the kernel to the losses of the range's paths, a block of paths and scenarios at a time. */
function simulateGroup({ kernel }: RowFeed, firstRow: number, range: PathRange, losses: Float64Array): void {
  const { paths, scenarios } = range;
  const scenarioCount = scenarios?.count ?? 1;
  const scenarioOf = (path: number): number => Math.floor((path * scenarioCount) / paths);
  const block = kernel.scenarioBlock();
  const startOf = (scenario: number): number => Math.ceil((scenario * paths) / scenarioCount);
  for (let from = range.from, to; from < range.to; from = to) {
    const first = scenarioOf(from);
    to = Math.min(range.to, from + BLOCK_PATHS, startOf(first + (scenarios ? blockSize(scenarios) : 1)));
    const count = scenarioOf(to - 1) + 1 - first;
    if (scenarios) loadScenarios(block, scenarios, first, first + count);
    for (let s = 0; s <= count; s++) block.pathStarts[s] = Math.min(Math.max(startOf(first + s), from), to) - from;
    const part = losses.subarray(from - range.from, to - range.from);
    block.losses.set(part);
    for (let cell = 0, cells = kernel.run.cellCount(); cell < cells; cell += CELLS_PER_CALL) {
      kernel.run.simulateCells(cell, Math.min(cell + CELLS_PER_CALL, cells), firstRow, from, scenarios ? count : 0);
    }
    part.set(block.losses.subarray(0, to - from));
  }
}

export function simulatePaths(book: Book, range: PathRange): Float64Array {
  const feed = new RowFeed(book);
  const { run } = feed.kernel;
  const losses = new Float64Array(range.to - range.from);
  run.setInterest(book.interest);
  for (let from = 0, to, faulty = false; from < book.rows.length; from = to) {
    run.clearCells(book.rows.length - from);
    to = feed.loadGroup(from, run.hasRoomForTile, (rows, offset) => {
      if (run.groupForSimulation(rows, offset) === 0) return;
      feed.noteFaults(rows, from + offset);
      faulty = true;
    });
    if (!faulty) simulateGroup(feed, from, range, losses);
  }
  feed.refuseFaults();
  losses.forEach(checkFinite);
  return losses;
}

/**
 * Monte Carlo of the present value of the net loss, of a policy at issue or of a portfolio at each policy's last
 * anniversary. Every life dies at random and apart from the others. Policies that have not started are left out.
 *
 * @example simulate(book, basis, { paths: 10_000, seed: 1, level: 0.995 }).valueAtRisk
 */
export function simulate(subject: Policy | Portfolio, basis: Basis, options: SimulationOptions): Simulation {
  const [book, range, level] = lowerSimulation(subject, basis, options);
  return summarise(simulatePaths(book, range), level, range.scenarios?.count);
}

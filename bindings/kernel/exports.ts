import type { Flow, TableSlot } from "../../assembly/protocol";

/** The kernel's functions that take no address. assembly/index.ts leads to what each does. */
export interface KernelFunctions {
  setInterest(interest: number): void;
  valuePolicy(age: number, multiple: number, interest: number, term: number, premiumTerm: number): number;
  reserveAt(years: number, fraction: number): number;
  unearnedPremium(years: number, fraction: number, part: number): number;
  premiumsRefunded(year: number, premiumYears: number): number;
  listOutcomes(duration: number, years: number, premiumYears: number, age: number, scenario: number): number;

  startValuation(interest: number, rows: number): void;
  valueRows(rows: number): number;
  clearCells(rows: number): void;
  hasRoomForTile(): number;
  cellCount(): number;

  startProjection(interest: number): void;
  groupForProjection(rows: number, offset: number): void;
  projectCells(): number;
  spreadPresentValues(flow: Flow, rows: number, offset: number): void;
  spreadFaults(rows: number, offset: number): void;

  clearLifeGroups(rows: number): void;
  hasRoomForLives(): number;
  groupByLife(rows: number): void;
  valueLifeGroups(scenarios: number): void;
  groupForSimulation(rows: number, offset: number): number;
  simulateCells(from: number, to: number, firstRow: number, firstPath: number, scenarios: number): void;
}

/** Those of assembly/scalar-only.ts. */
export interface ScalarFunctions {
  lifeColumns(slot: TableSlot, interest: number, radix: number): void;
  disabilityColumns(ages: number, radix: number): void;
  generateRates(
    first: number,
    count: number,
    years: number,
    initial: number,
    mean: number,
    speed: number,
    volatility: number,
    squareRoot: boolean,
  ): void;
  generateLeeCarter(first: number, count: number, years: number, ages: number, drift: number, volatility: number): void;
}

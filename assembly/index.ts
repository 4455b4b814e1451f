export { clearCells, hasRoomForTile } from "./book/cells";
export { startValuation, valueRows } from "./book/valuation";
export { fillBox } from "./grid/fill";
export { premiumsRefunded } from "./policy/recursion";
export { unearnedPremium } from "./policy/reserve";
export { reserveAt, setInterest, valuePolicy } from "./policy/single";
export {
  groupForProjection,
  projectCells,
  spreadFaults,
  spreadPresentValues,
  startProjection,
} from "./projection/project";
export { clearLifeGroups, groupByLife, hasRoomForLives } from "./risk/life-groups";
export { listOutcomes } from "./risk/outcomes";
export { valueLifeGroups } from "./risk/scenario-values";
export { cellCount, groupForSimulation, simulateCells } from "./risk/simulate";

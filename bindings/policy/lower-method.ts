import { Measure, Method, ScheduleId, Setting, Status } from "../../assembly/protocol";
import { checkChoice, checkFields, checkFlag, checkSchedule, type Schedule } from "../input/check";
import { refuse, refuseCombination, show } from "../input/refuse";
import { SHARE } from "../input/rules";
import type { Job } from "../kernel/job";
import { METHODS, STATES, SURVIVORS } from "./choices";
import type { Basis, ReserveMethod } from "./types";

export interface MethodOptions {
  readonly method?: ReserveMethod;
  /** Which lives are alive at each duration. A last-survivor policy needs it. */
  readonly alive?: "both" | "first" | "second";
}

export interface ReserveOptions extends MethodOptions {
  /** Gives 0 in place of a negative reserve. */
  readonly floor?: boolean;
  /** For a policy with riders, whose net reserves are added: whether the life is active (the default) or disabled. */
  readonly state?: "active" | "disabled";
}

/** By the policy year at whose end the policy is surrendered. */
export interface SurrenderCharge {
  /** A share of the reserve. */
  readonly ofReserve?: Schedule;
  readonly perSumAssured?: Schedule;
}

export const METHOD_FIELDS = ["method", "alive"];
export const RESERVE_FIELDS = [...METHOD_FIELDS, "floor", "state"];

function checkMethod(name: ReserveMethod | undefined, { expenses }: Basis): Method {
  const method: Method = checkChoice("method", name, METHODS);
  if (method === Method.zillmer && expenses !== undefined && expenses.model !== "classical") {
    const advice = "use classical expenses, or the premium-sufficiency method";
    refuseCombination("method", `method is "zillmer", but the ${expenses.model} model has no alpha: ${advice}`);
  }
  return method === Method.premiumSufficiency && expenses?.model === "loading" ? Method.net : method;
}

function lowerSurvivors({ settings }: Job, { method, alive }: MethodOptions): void {
  if (settings[Setting.status] !== Status.lastSurvivor) {
    if (alive !== undefined)
      refuseCombination("alive", `alive is ${show(alive)}, but only a last-survivor policy outlasts a death`);
    return;
  }
  if (alive === undefined)
    refuse("alive", alive, "a last-survivor reserve depends on who is alive, so give both, first or second");
  settings[Setting.survivors] = checkChoice("alive", alive, SURVIVORS);
  if (settings[Setting.method] === Method.retrospective || settings[Setting.method] >= Method.fullPreliminaryTerm) {
    refuseCombination(
      "method",
      `method is "${method}", which is not defined for a last survivor: use net, zillmer or premium-sufficiency`,
    );
  }
}

/** Asks a lowered job for reserves. */
export function lowerMethod(job: Job, options: ReserveOptions, basis: Basis): void {
  const { settings } = job;
  settings[Setting.measure] = Measure.reserve;
  settings[Setting.method] = checkMethod(options.method, basis);
  if (settings[Setting.method] >= Method.commissioners) settings[Setting.needsWholeLife] = 1;
  settings[Setting.floor] = Number(checkFlag("floor", options.floor));
  settings[Setting.disabled] = checkChoice("state", options.state, STATES);
  if (settings[Setting.disabled] && !settings[Setting.riderCount]) {
    refuseCombination("state", 'state is "disabled", but there is no disability rider to value');
  }
  lowerSurvivors(job, options);
}

export function lowerCharge({ schedules }: Job, charge: SurrenderCharge = {}): void {
  checkFields("charge", charge, ["ofReserve", "perSumAssured"], "charge.");
  schedules[ScheduleId.chargeOfReserve] = checkSchedule("charge.ofReserve", charge.ofReserve, SHARE);
  schedules[ScheduleId.chargePerSumAssured] = checkSchedule("charge.perSumAssured", charge.perSumAssured, SHARE);
}

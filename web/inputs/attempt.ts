import { explain } from "./explain";
import type { FieldName } from "./fields";
import { checkFields, type Problem, type Situation } from "./problems";

/** Either a result or problems, so that no figure can outlast the inputs that gave it. */
export interface Outcome<Result> {
  readonly result?: Result;
  readonly problems: readonly Problem[];
}

/** Checks the fields named, and then computes. */
export function attempt<Result>(
  situation: Situation,
  names: readonly FieldName[],
  compute: () => Result,
): Outcome<Result> {
  const problems = checkFields(names, situation);
  if (problems.length > 0) return { problems };
  try {
    return { result: compute(), problems };
  } catch (error) {
    return { problems: [explain(error, situation)] };
  }
}

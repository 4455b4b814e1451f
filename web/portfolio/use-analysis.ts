import { type Basis, portfolioCodes, type Projection, type Simulation } from "komutasi";
import { project, simulate } from "komutasi/parallel";
import { useMemo } from "preact/hooks";
import type { PolicyList } from "../files/jobs";
import { basisOf } from "../inputs/contract";
import type { FieldName } from "../inputs/fields";
import { BASIS, EXPENSES, fieldsOf, type Group } from "../inputs/groups";
import { checkFields, type Problem, type Situation } from "../inputs/problems";
import { type Task, useTask } from "../widgets/use-task";
import { type ValuedList, valueList } from "./value-list";

const VALUATION: Group = { title: BASIS.title, fields: (inputs) => [...BASIS.fields(inputs), "method"] };
const PROJECTION: Group = { title: ["Projection", "Proyeksi"], fields: () => ["lapse", "commission", "upkeep"] };
const SIMULATION: Group = { title: ["Simulation", "Simulasi"], fields: () => ["paths", "level", "seed"] };
export const GROUPS = [VALUATION, EXPENSES, PROJECTION, SIMULATION];

interface Analysis {
  /** Those of the inputs. A task has its own error. */
  readonly problems: readonly Problem[];
  readonly valuation: Task<ValuedList>;
  readonly projection: Task<Projection>;
  readonly simulation: Task<Simulation>;
}

/** Otherwise every row of a file without sexes would be listed as bad. */
function checkSexes(list: PolicyList | undefined, { inputs, tables, locale }: Situation): Problem[] {
  const isBySex = "male" in (tables.get(inputs.table) ?? {});
  if (!isBySex || !list?.book.length || list.book.sex.some((code) => portfolioCodes.sex[code] !== "unspecified"))
    return [];
  const message = locale.say(
    "The table is by sex and the file gives none, so choose one.",
    "Tabel dibedakan menurut jenis kelamin dan berkas tidak memuatnya, jadi pilih salah satu.",
  );
  return [{ field: "listSex", message }];
}

/** Values, projects and simulates a list in workers. Each starts again only when one of its own inputs changes. */
export function useAnalysis(list: PolicyList | undefined, situation: Situation): Analysis {
  const { inputs, tables } = situation;
  const problems = [...checkFields(fieldsOf(GROUPS, inputs), situation), ...checkSexes(list, situation)];
  const isSound = (names: FieldName[]): boolean => !problems.some(({ field }) => field && names.includes(field));
  const basisNames = fieldsOf([BASIS, EXPENSES], inputs);
  const isReady = isSound([...basisNames, "listSex"]);
  const basis: Basis | undefined = useMemo(
    () => (isReady ? basisOf(inputs, tables) : undefined),
    [isReady, tables, basisNames.map((name) => inputs[name]).join()],
  );
  const { method, lapse, commission, upkeep, paths, seed, level } = inputs;

  const valuation = useTask<ValuedList>(
    useMemo(
      () => list && basis && ((control) => valueList(list, basis, { method, ...control })),
      [list, basis, method],
    ),
  );
  const book = valuation.result?.book.length ? valuation.result.book : undefined;

  const projection = useTask<Projection>(
    useMemo(() => {
      if (!book || !basis || !isSound(PROJECTION.fields(inputs))) return undefined;
      const expenses = { perSumAssured: upkeep / 1000 };
      const experience = { lapse: lapse / 100, commission: commission / 100, expenses, surrender: { method } };
      return (control) => project(book, basis, experience, { perPolicy: [], ...control });
    }, [book, lapse, commission, upkeep]),
  );

  const simulation = useTask<Simulation>(
    useMemo(() => {
      if (!book || !basis || !isSound(SIMULATION.fields(inputs))) return undefined;
      return (control) => simulate(book, basis, { paths, seed, level: level / 100, ...control });
    }, [book, paths, seed, level]),
  );
  return { problems, valuation, projection, simulation };
}

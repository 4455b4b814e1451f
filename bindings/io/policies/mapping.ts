import { KomutasiError } from "../../errors";
import { refuse, refuseCombination } from "../../input/refuse";
import { portfolioCodes } from "../../portfolio/columns";
import { findNamed } from "../cells/text";
import { askFor, type Findings, listQuoted } from "../findings";
import { WHOLE_LIFE } from "./coded-cells";
import { FIELDS, type PolicyField } from "./fields";
import type { Header } from "./header";
import { fieldOfHeader } from "./header-text";
import type { Settings } from "./options";

/** The position of the column that each field is read from. */
export type Mapping = Map<PolicyField, number>;

export function mapColumns(header: Header, settings: Settings, findings: Findings): Mapping {
  const mapping = matchHeaders(header, settings);
  chooseSources(mapping, header, settings, findings);
  requireFields(mapping, header, settings);

  const { labels } = header;
  const read = [...mapping].map(([field, index]) => `${field} from "${labels[index]}"`);
  findings.assumptions.unshift(`Columns read: ${read.join(", ")}.`);
  const unused = unusedLabels(mapping, header);
  if (unused.length > 0) findings.assumptions.push(`Columns carried along but not used: ${listQuoted(unused)}.`);
  return mapping;
}

function unusedLabels(mapping: Mapping, { labels, cells }: Header): string[] {
  const used = new Set(mapping.values());
  return labels.filter((_, index) => !used.has(index) && cells[index] !== "");
}

function matchHeaders({ labels, cells }: Header, { columns = {} }: Settings): Mapping {
  const indices = labels.map((_, index) => index);
  const mapping: Mapping = new Map();
  for (const field of FIELDS) {
    const name = columns[field];
    if (typeof name !== "string") continue;
    const found = findNamed(`columns.${field}`, name, indices, (index) => [labels[index], cells[index]]);
    if (found.length > 1)
      askFor(
        `columns.${field}`,
        found.map((index) => labels[index]),
        `"${name}" heads several columns`,
      );
    mapping.set(field, found[0]);
  }
  const taken = new Set(mapping.values());
  const recognized = labels.map((label, index) =>
    taken.has(index) ? undefined : fieldOfHeader(label.replace(/ ?\[[A-Z]+\]$/, "")),
  );
  for (const field of FIELDS.filter((one) => columns[one] === undefined)) {
    const matching = indices.filter((index) => recognized[index]?.field === field);
    const clear = matching.filter((index) => !recognized[index]?.vague);
    const found = clear.length > 0 ? clear : matching;
    if (found.length > 1)
      askFor(
        `columns.${field}`,
        found.map((index) => labels[index]),
        `several columns could hold ${field}`,
      );
    if (found.length === 1) mapping.set(field, found[0]);
  }
  return mapping;
}

/** Where several columns could give the age, the term or the duration, keeps one. */
function chooseSources(mapping: Mapping, { labels }: Header, settings: Settings, findings: Findings): void {
  const { columns = {}, defaults, valuationDay, ageBasis } = settings;
  const keepFirst = (...sources: PolicyField[]): void => {
    const present = sources.filter((field) => mapping.has(field));
    const kept = present.find((field) => columns[field]) ?? present[0];
    for (const field of present) if (field !== kept) mapping.delete(field);
  };
  const label = (field: PolicyField): string => `"${labels[mapping.get(field) ?? 0]}"`;
  const dated = mapping.has("issueDate");

  if (ageBasis || (dated && !mapping.has("age"))) keepFirst("birthDate", "age", "attainedAge");
  else keepFirst("age", "attainedAge", "birthDate");
  keepFirst("term", "maturityDate");
  if (!dated) mapping.delete("maturityDate");
  if (dated && valuationDay !== undefined && !columns.duration) {
    mapping.delete("duration");
    mapping.delete("yearFraction");
  }

  if (valuationDay === undefined && dated && !mapping.has("duration") && defaults.duration === undefined) {
    const advice = `${label("issueDate")} gives durations only at a date: give one as "2012-12-31", or set defaults.duration to 0 to value every policy at issue`;
    refuse("valuationDate", undefined, advice);
  }
  if (mapping.has("birthDate") && !dated && valuationDay === undefined) {
    refuse("valuationDate", undefined, `without issue dates, ${label("birthDate")} gives ages only at a date`);
  }
  if (mapping.has("attainedAge") && dated && valuationDay === undefined && !mapping.has("duration")) {
    refuseCombination("valuationDate", `${label("attainedAge")} gives the age at issue only with a valuationDate`);
  }

  const givesDurations = dated && valuationDay !== undefined && !mapping.has("duration");
  const givesMore = mapping.has("birthDate") || mapping.has("maturityDate");
  if (!givesDurations && !givesMore) mapping.delete("issueDate");

  const { assumptions, warnings } = findings;
  if (valuationDay !== undefined && !dated && !mapping.has("duration") && !mapping.has("birthDate")) {
    warnings.push("No column of issue dates was recognized, so valuationDate has no effect: see columns.issueDate.");
  }
  if (mapping.has("age") && fieldOfHeader(labels[mapping.get("age") ?? 0])?.vague) {
    assumptions.push(`${label("age")} is the age at issue; if it is the age now, name it in columns.attainedAge.`);
  }
  if (mapping.has("attainedAge")) assumptions.push(`The age at issue is ${label("attainedAge")} less the duration.`);
  if (mapping.has("birthDate"))
    assumptions.push(`Ages are at issue, by the ${(ageBasis ?? "last-birthday").replace("-", " ")}.`);
  if (mapping.has("premium")) {
    (mapping.has("frequency") ? warnings : assumptions).push(
      `${label("premium")} is read as the premium for a whole year.`,
    );
  }
  if (!mapping.has("duration") && !givesDurations) {
    assumptions.push(
      `Every policy is at duration ${defaults.duration ?? 0}${dated ? ", whatever its issue date" : ""}.`,
    );
  }
  if (!mapping.has("premiumTerm") && defaults.premiumTerm === undefined)
    assumptions.push("Premiums are paid for the whole term.");
}

function requireFields(mapping: Mapping, header: Header, { defaults }: Settings): void {
  const has = (...fields: PolicyField[]): boolean => fields.some((field) => mapping.has(field) || field in defaults);
  // With a column of products the term is needed row by row, since whole life has none.
  const needsTerm = !mapping.has("product") && defaults.product !== WHOLE_LIFE;
  const missing = [
    !has("age", "attainedAge", "birthDate") && "age",
    !has("sumAssured") && "sumAssured",
    !has("product") && "product",
    needsTerm && !has("term", "maturityDate") && "term",
  ].filter((field) => field !== false);
  if (missing.length === 0) return;

  const [field] = missing;
  const unused = unusedLabels(mapping, header);
  const lack = `the file has no column for ${missing.join(", ")}`;
  const among = unused.length > 0 ? ` (unused: ${listQuoted(unused)})` : "";
  const message = `${lack}: set defaults.${field}, or name its header in columns.${field}${among}`;
  if (field === "product")
    throw new KomutasiError("missing-field", "defaults.product", message, { choices: portfolioCodes.product });
  if (field === "term") throw new KomutasiError("missing-field", "defaults.term", message);
  throw new KomutasiError("missing-field", `columns.${field}`, message, { choices: unused });
}

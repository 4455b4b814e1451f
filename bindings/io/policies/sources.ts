import { refuse, refuseCombination } from "../../input/refuse";
import type { Findings } from "../findings";
import type { PolicyField } from "./fields";
import type { Header } from "./header";
import { fieldOfHeader } from "./header-text";
import type { Mapping } from "./mapping";
import type { Settings } from "./options";

/** Where several columns could give the age, the term or the duration, keeps one. */
export function chooseSources(mapping: Mapping, { labels }: Header, settings: Settings, findings: Findings): void {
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

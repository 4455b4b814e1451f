import type { Language } from "./locale";

const MARKS = { en: { group: ",", decimal: "." }, id: { group: ".", decimal: "," } } as const;

/** A lone mark before other than three digits is probably the other language's decimal mark, so it is refused. */
function isGrouped(groups: readonly string[]): boolean {
  if (groups.length === 1) return /^\d*$/.test(groups[0]);
  if (groups.length === 2) return /^[1-9]\d*$/.test(groups[0]) && /^\d{3}$/.test(groups[1]);
  // Several marks can only be grouping, however an edit has left them.
  return groups.every((group) => /^\d*$/.test(group));
}

/** A number as `language` writes it, or NaN. */
export function parseNumber(text: string, language: Language): number {
  const { group, decimal } = MARKS[language];
  const bare = text.replace(/\s/g, "").replace(/^Rp\.?|[%‰]$/gi, "");
  const sign = /^[-−]/.test(bare) ? "-" : "";
  const [whole, fraction = "", ...rest] = bare.replace(/^[-−+]/, "").split(decimal);
  const groups = whole.split(group);
  if (rest.length > 0 || !isGrouped(groups) || !/^\d*$/.test(fraction)) return NaN;
  return Number(`${sign}${groups.join("")}.${fraction}`);
}

export const LANGUAGES = ["en", "id"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Both languages stand side by side wherever there is text, so that neither can fall behind. */
export type Phrase = readonly [english: string, indonesian: string];

export interface Locale {
  readonly language: Language;
  say(...phrase: Phrase): string;
  /** With exactly `decimals` decimals. */
  fixed(value: number, decimals?: number): string;
  /** With up to `digits` significant digits; by default all that a person could have typed. */
  number(value: number, digits?: number): string;
  /** For an axis: 1.5M, or 1,5 jt. */
  compact(value: number): string;
  percent(fraction: number): string;
}

export function localeOf(language: Language): Locale {
  // Making a formatter costs far more than using one.
  const formatters = new Map<string, Intl.NumberFormat>();
  const format = (value: number, options: Intl.NumberFormatOptions): string => {
    const key = JSON.stringify(options);
    const formatter = formatters.get(key) ?? new Intl.NumberFormat(language, { signDisplay: "negative", ...options });
    formatters.set(key, formatter);
    return Number.isFinite(value) ? formatter.format(value).replace("-", "−") : "–";
  };
  return {
    language,
    say: (...phrase) => phrase[LANGUAGES.indexOf(language)],
    fixed: (value, decimals = 0) => format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    number: (value, digits = 15) => format(value, { maximumSignificantDigits: digits }),
    compact: (value) => format(value, { notation: "compact", maximumSignificantDigits: 7 }),
    percent: (fraction) => format(fraction, { style: "percent", maximumSignificantDigits: 6 }),
  };
}

/** Rupiah need no cents, while a textbook's policy of 1 needs six places. */
export function moneyDecimals(sumAssured: number): number {
  if (sumAssured >= 1e6) return 0;
  return sumAssured >= 100 ? 2 : 6;
}

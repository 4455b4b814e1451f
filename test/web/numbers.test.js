import { describe, expect, it } from "vitest";
import { localeOf } from "../../web/language/locale";
import { parseNumber } from "../../web/language/parse-number";

describe("typed numbers", () => {
  it.each([
    ["id", "42.000.000", 42e6],
    ["id", "Rp 1.234,5", 1234.5],
    ["id", "1.500", 1500],
    ["id", "5,25%", 5.25],
    ["id", "5,", 5],
    ["id", "500.000.00", 50e6],
    ["en", "42,000,000", 42e6],
    ["en", "1.500", 1.5],
    ["en", ".5", 0.5],
    ["en", "−1 000", -1000],
  ])("in %s, %s is %d", (language, text, value) => {
    expect(parseNumber(text, language)).toBe(value);
  });

  it.each([
    ["id", "5.5"],
    ["id", "0.005"],
    ["id", "1,234.5"],
    ["en", "5,5"],
    ["en", "1.000.000"],
    ["en", ""],
    ["en", "-"],
    ["en", ",,"],
    ["en", "0x10"],
    ["en", "12abc"],
  ])("in %s, %j is refused and not guessed at", (language, text) => {
    expect(parseNumber(text, language)).toBeNaN();
  });

  it.each(["en", "id"])("reads back what %s shows", (language) => {
    for (const value of [0, -2.5, 0.00001, 1234.5678, 1e15]) {
      expect(parseNumber(localeOf(language).number(value), language)).toBe(value);
    }
  });
});

describe("shown numbers", () => {
  it("follow the language", () => {
    expect(localeOf("id").fixed(104545.238, 2)).toBe("104.545,24");
    expect(localeOf("en").fixed(104545.238, 2)).toBe("104,545.24");
    expect(localeOf("id").percent(0.0525)).toBe("5,25%");
  });

  it("have no negative zero and no NaN", () => {
    expect([-1e-9, NaN].map((value) => localeOf("en").fixed(value))).toEqual(["0", "–"]);
  });
});

import { Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readPortfolio, readTable } from "komutasi/io";
import { refusal, said, seeded, workbook, xtbml } from "./support.js";

const defaults = { product: "term", term: 10 };
const TABLE = [
  ["x", "qx"],
  [60, 0.01],
  [61, 0.02],
];

describe("encodings", () => {
  const list = (...names) =>
    Buffer.concat([
      Buffer.from("Age,UP,Name"),
      ...names.flatMap((name) => [Buffer.from("\n35,1,"), Buffer.from(name)]),
    ]);

  test("UTF-8 and Windows-1252 may share a file", async () => {
    const book = await readPortfolio(list("Zoë", [0x93, 0xe9, 0x94]), { defaults });
    expect(book.source[2].values).toEqual(["Zoë", "“é”"]);
    expect(said(book)).toContain("Windows-1252");
  });

  test("any other is named by an option", async () => {
    const book = await readPortfolio(list([0xc8, 0xe2, 0xe0, 0xed]), { defaults, encoding: "windows-1251" });
    expect(book.source[2].values).toEqual(["Иван"]);
    expect((await refusal(readPortfolio(list("a"), { defaults, encoding: "morse" }))).field).toBe("encoding");
  });
});

describe("files that cannot be read", () => {
  test.each([
    ["", /empty/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /\.xls workbook/],
    [Buffer.from("%PDF-1.7"), /PDF/],
    [zipSync({ "content.xml": new Uint8Array(9) }), /no xlsx workbook/],
    [workbook({ S: TABLE }).subarray(0, 150), /damaged/],
    ["<html><body/></html>", /<html>/],
    ["<XTbML><Table>", /damaged/],
    ['x,qx\n60,0.01\n61,"0.02\n62,0.03\n', /row 3 has a quotation mark/],
    ['<!DOCTYPE x [<!ENTITY a "0.5">]><XTbML>&a;</XTbML>', /entities/],
  ])("case %#", async (file, message) => {
    expect(await refusal(readTable(file))).toMatchObject({ code: "bad-file", message: expect.stringMatching(message) });
  });

  test("what is no file is refused", async () => {
    expect((await refusal(readTable([1, 2]))).field).toBe("file");
  });

  test("random damage gives a result or a KomutasiError, never a crash", async () => {
    const { int, pick } = seeded(23);
    const samples = [
      "Title\nx;L;P\n60;0,01;0,007\n61;0,02;0,008\n",
      "Age,1,2,Ult\n60,0.01,0.02,0.03\n61,0.011,0.021,0.031\n",
      "x  lx\n60  1000\n61  900\n62  0",
      "Age,Sex,UP,Tgl Masuk,Tgl Lahir\n35,L,1.000.000,18-Okt-09,1/2/70\n40,P,5,2010-01-01,13/1/60\n",
      xtbml("CSO/CET", { axes: ["Age"], values: { 98: 0.5, 99: 1 } }),
      workbook({ S: TABLE }),
    ];
    const crashes = [];
    for (let trial = 0; trial < 1500; trial++) {
      const bytes = Buffer.from(pick(samples));
      for (let hits = int(1, 4); hits > 0; hits--)
        bytes[int(0, bytes.length - 1)] = pick([...Buffer.from('\n,; ".-019x<é')]);
      const reads = [
        readTable(bytes, { sex: "male" }),
        readPortfolio(bytes, { defaults, valuationDate: "2012-12-31" }),
      ];
      for (const { reason } of await Promise.allSettled(reads)) {
        if (reason && reason.name !== "KomutasiError") crashes.push([`${bytes}`, reason.stack]);
      }
    }
    expect(crashes).toEqual([]);
  });
});

describe("limits", () => {
  /** A streamed archive declares no sizes, so only inflating it shows how large it is. */
  function swollenWorkbook() {
    const parts = [];
    const archive = new Zip((_, bytes) => parts.push(bytes));
    const sheet = new ZipDeflate("xl/worksheets/s.xml", { level: 1 });
    archive.add(sheet);
    const zeros = new Uint8Array(1 << 20);
    for (let megabyte = 1; megabyte <= 260; megabyte++) sheet.push(zeros, megabyte === 260);
    archive.end();
    return Buffer.concat(parts);
  }
  const farCell = '<worksheet><sheetData><row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData></worksheet>';

  test.each([
    ["bytes", () => new Uint8Array(17 << 20), /16 MB/],
    ["rows", () => "1,2\n".repeat(50_001), /50000 rows/],
    ["columns", () => "1,".repeat(1001), /1000 columns/],
    ["the length of a row", () => `x,qx\n1,2\n3,"${"a".repeat(2 << 20)}`, /longer than 1 MB/],
    ["XML depth", () => "<a>".repeat(40), /deeper than 32/],
    ["unzipped size", swollenWorkbook, /unzips to more than 256 MB/],
    ["the span of a sheet", () => workbook({ S: TABLE }, { "xl/worksheets/s0.xml": farCell }), /spans more than/],
  ])("%s", async (_, make, message) => {
    expect(await refusal(readTable(make()))).toMatchObject({
      code: "too-large",
      message: expect.stringMatching(message),
    });
  });

  test("policies held at once", async () => {
    const error = await refusal(readPortfolio(`Age,UP\n${"3,1\n".repeat(2_000_001)}`, { defaults }));
    expect(error).toMatchObject({ code: "too-large", message: expect.stringContaining("readPortfolioBatches") });
  });
});

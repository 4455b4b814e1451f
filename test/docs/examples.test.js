import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import * as core from "komutasi";
import * as io from "komutasi/io";
import * as parallel from "komutasi/parallel";
import { afterAll, describe, expect, test } from "vitest";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, "utf8");
const examples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, code], k) => [page, k + 1, code]),
);

// Inside the package, so that an example finds it by name.
const scratch = mkdtempSync("build/docs-");
afterAll(() => rmSync(scratch, { recursive: true }));

test.concurrent.each(examples)("%s, example %i, runs and prints what it says", async (_, __, code) => {
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", code], {
    cwd: scratch,
  });
  const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
  if (promised.length > 0) expect(stdout.trimEnd().split("\n")).toEqual(promised);
  else expect(code).toMatch(/from "komutasi/);
});

describe("the manual", () => {
  test("names every export in its reference", () => {
    const reference = textOf("docs/api.md");
    const names = [core, io, parallel].flatMap(Object.keys);
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
  });

  test("has no broken link, and no page that the README leaves out", () => {
    const links = pages.flatMap((page) =>
      [...textOf(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
    );
    expect(links.filter((target) => !existsSync(target))).toEqual([]);
    expect(pages.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
  });
});

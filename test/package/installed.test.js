import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import * as core from "komutasi";
import * as tables from "komutasi/tables";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, serveFolder } from "../browser/chromium.js";
import { everyJob } from "../support/every-job.js";

const folder = mkdtempSync(join(tmpdir(), "komutasi-"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });
const IMPORTS = `import * as core from "komutasi"; import * as tables from "komutasi/tables"; import * as io from "komutasi/io";
  import * as parallel from "komutasi/parallel"; import { everyJob } from "./every-job.js";`;
let tarball;
let expected;

beforeAll(async () => {
  const [{ filename }] = JSON.parse(run(".", "npm", "pack", "--json", "--pack-destination", folder));
  tarball = join(folder, filename);
  expected = await everyJob(core, tables);
});

afterAll(() => rmSync(folder, { recursive: true }));

function install(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  copyFileSync("test/support/every-job.js", join(project, "every-job.js"));
  run(project, "npm", "install", source);
  return project;
}

test("publint and are-the-types-wrong pass", () => {
  expect(run(".", "npx", "publint", "--strict", tarball)).toMatch(/All good/);
  expect(run(".", "npx", "attw", tarball)).toMatch(/No problems found/);
});

test("the core, with both kernels and the loader, is under 60 kB gzipped", () => {
  expect(gzipSync(readFileSync("dist/komutasi.min.js")).length).toBeLessThan(60_000);
});

describe.each([
  ["npm pack", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(resolve("."))}`],
])("installed from %s", (name, source) => {
  let project;
  beforeAll(() => void (project = install(name.replaceAll(" ", "-"), source())));

  test("it works as ES modules, on workers too", () => {
    const program = `${IMPORTS} process.stdout.write(await everyJob(core, tables, parallel, { workers: 2 }));`;
    expect(run(project, process.execPath, "--input-type=module", "--eval", program) === expected).toBe(true);
  });

  test("it works as CommonJS", () => {
    const program = `require("komutasi/io"); const [core, tables, parallel] = ["", "/tables", "/parallel"].map((entry) => require("komutasi" + entry));
      import("./every-job.js").then(async ({ everyJob }) => process.stdout.write(await everyJob(core, tables, parallel)));`;
    expect(run(project, process.execPath, "--input-type=commonjs", "--eval", program) === expected).toBe(true);
  });

  test("the command prices Aprijon's first policy", () => {
    const flags =
      "--table tmi-1999 --sex male --interest 5% --product term --age 35 --term 10 --premium-term 8 --sum-assured 42000000";
    const { net } = JSON.parse(
      run(project, "node_modules/.bin/komutasi", "premium", ...flags.split(" "), "--format", "json"),
    );
    expect(net).toBeCloseTo(104545.24, 2);
  });
});

test("it works in a Vite app that has no settings", async () => {
  const root = install("vite-app", tarball);
  writeFileSync(join(root, "index.html"), '<script type="module" src="./main.js"></script>');
  writeFileSync(
    join(root, "main.js"),
    `${IMPORTS} window.outcome = io.readTable("age,qx\\n0,0.5\\n1,1").then(() => everyJob(core, tables, parallel));`,
  );
  await build({ root, logLevel: "error" });
  const [server, browser] = [await serveFolder(join(root, "dist")), await launchChromium()];
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    expect((await page.evaluate("outcome")) === expected).toBe(true);
  } finally {
    await browser.close();
    await server.close();
  }
});

// The benchmark's cases in Chromium, through the script-tag bundles: npm run bench:chromium [-- PART-OF-A-NAME] [--size 0.1]
// @ts-expect-error The tests are plain JavaScript.
import { launchChromium } from "../test/browser/chromium.js";
import type { Browser } from "playwright-core";
import { CASES } from "./cases";
import { filter, size } from "./arguments";
import { printContest, printHeading } from "./report";

const SCRIPTS = ["dist/komutasi.min.js", "dist/komutasi-tables.min.js", "build/bench-in-page.js"];

const browser: Browser = await launchChromium();
printHeading(`Chromium ${browser.version()}`);
for (const { name, target } of CASES.filter((each) => each.name.includes(filter))) {
  const page = await browser.newPage();
  for (const path of SCRIPTS) await page.addScriptTag({ path });
  printContest(name, target, await page.evaluate(`benchmark.timeCase(${JSON.stringify(name)}, ${size})`));
  await page.close();
}
await browser.close();

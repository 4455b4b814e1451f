import * as core from "komutasi";
import * as tables from "komutasi/tables";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { everyJob } from "../../support/every-job.js";
import { launchChromium, serveFolder } from "../chromium.js";

const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const servers = [];
let browser;
let inNode;

beforeAll(async () => {
  browser = await launchChromium();
  inNode = await everyJob(core, tables);
});

afterAll(async () => {
  await browser.close();
  await Promise.all(servers.map((server) => server.close()));
});

/** A page that has loaded the four script-tag bundles, and nothing else. */
async function openPage(headers = {}, beforeScripts = () => {}) {
  const server = await serveFolder("dist");
  servers.push(server);
  const page = await browser.newPage();
  const tags = ["", "-tables", "-io", "-parallel"].map((name) => `<script src="komutasi${name}.min.js"></script>`);
  await page.route(server.url, (route) => route.fulfill({ headers, contentType: "text/html", body: tags.join("") }));
  await page.addInitScript(beforeScripts);
  await page.goto(server.url);
  return page;
}

const runJobs = (page, bulk = "komutasi", more = "{}") =>
  page.evaluate(`(${everyJob})(komutasi, komutasi.tables, ${bulk}, ${more})`);

describe("the script-tag bundles in Chromium", () => {
  test("give Node's numbers, bit for bit", async () => {
    expect(await runJobs(await openPage())).toBe(inNode);
  });

  test("give them too in an engine without SIMD", async () => {
    expect(await runJobs(await openPage({}, () => (WebAssembly.validate = () => false)))).toBe(inNode);
  });

  test.each([
    ["without", {}, false],
    ["with", ISOLATED, true],
  ])("give them on Web Workers %s cross-origin isolation", async (_, headers, isolated) => {
    const page = await openPage(headers);
    expect(await page.evaluate("crossOriginIsolated")).toBe(isolated);
    expect(await runJobs(page, "komutasi.parallel", "{ workers: 2 }")).toBe(inNode);
  });

  test("stop the workers when a call is aborted, and serve the next", async () => {
    const page = await openPage();
    const name = await page.evaluate(`komutasi.parallel.simulate(
      komutasi.portfolio({ product: "term", age: 40, term: 20, sumAssured: 1, count: 1e6 }),
      { mortality: komutasi.tables.sult, interest: 0.05 },
      { paths: 1e6, seed: 1, workers: 2, signal: AbortSignal.timeout(200) },
    ).catch((error) => error.name)`);
    expect(name).toBe("TimeoutError");
    expect(await runJobs(page, "komutasi.parallel", "{ workers: 2 }")).toBe(inNode);
  });

  test("read a pasted table", async () => {
    const rates = await (
      await openPage()
    ).evaluate(`komutasi.io.readTable("usia;qx\\n0;0,25\\n1;0,5\\n2;1").then((table) => [...table.qx])`);
    expect(rates).toEqual([0.25, 0.5, 1]);
  });

  test("say what a security policy must allow", async () => {
    const refusal = (
      call,
    ) => `(async () => ${call}({ product: "term", term: 5 }, { mortality: komutasi.tables.sult, interest: 0.05 }, { age: [30] }))()
      .catch((error) => error.code + ": " + error.message)`;
    const noWasm = await openPage({ "Content-Security-Policy": "script-src 'self'" });
    // The test's own evaluation may compile wasm whatever the policy, so the call waits for the page's event loop.
    const later = `new Promise((resolve) => setTimeout(resolve)).then(() => ${refusal("komutasi.premiumGrid")})`;
    expect(await noWasm.evaluate(later)).toMatch(/^wasm-unavailable: .*'wasm-unsafe-eval'/);
    const noWorkers = await openPage({ "Content-Security-Policy": "script-src 'self' 'wasm-unsafe-eval'" });
    expect(await noWorkers.evaluate(refusal("komutasi.parallel.premiumGrid"))).toMatch(
      /^worker-failed: .*worker-src blob:/,
    );
  });
});

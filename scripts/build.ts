// Builds whatever is out of date. It prints to stderr only, so that a script which builds first keeps a clean output.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

interface Stage {
  readonly name: string;
  /** Beside those of the stages before it. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

const STAGES: readonly Stage[] = [
  {
    name: "kernel",
    inputs: ["package-lock.json", "asconfig.json", "assembly", "scripts", "bindings/kernel/embedding.ts"],
    outputs: ["build/wasm.ts"],
  },
  {
    name: "library",
    inputs: ["rollup.config.mjs", "tsconfig.json", "tsconfig.build.json", "bindings", "tables", "cli", "bench"],
    outputs: ["build/modules", "dist"],
  },
  { name: "web", inputs: ["web"], outputs: ["dist/web"] },
];

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

const hash = createHash("sha256");
for (const { name, inputs, outputs } of STAGES) {
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const stamp = `build/${name}.stamp`;
  const digest = hash.copy().digest("hex");
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) continue;
  console.error(`Building the ${name}`);
  for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true });
  execSync(`npm run --silent build:${name}`, { stdio: ["ignore", process.stderr, process.stderr] });
  writeFileSync(stamp, digest);
}

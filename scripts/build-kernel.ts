// Compiles both builds of the kernel, each in a process of its own, and writes them as a module that the bundles embed.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { embed } from "../bindings/kernel/embedding";

/**
 * TypeScript's parser, and so the linter, rejects a decorator on a function, so the source writes `@inline` as a
 * comment. The scalar build leaves it one: few engines need that build, and every user downloads it.
 */
async function compile(target: string, flags: string[]): Promise<void> {
  const { default: asc } = await import("assemblyscript/asc");
  const readSource = async (name: string, folder: string): Promise<string | null> => {
    const text = await readFile(resolve(folder, name), "utf8").catch(() => null);
    return target === "simd" ? (text?.replaceAll("// @inline", "@inline") ?? null) : text;
  };
  const { error, stderr } = await asc.main(
    [...(target === "scalar" ? ["assembly/scalar-only.ts"] : []), "--target", target, ...flags],
    { readFile: readSource },
  );
  if (!error && !stderr.toString()) return;
  console.error(stderr.toString() || error);
  process.exit(1);
}

async function compileApart(target: string): Promise<Uint8Array> {
  const [status] = await once(fork(fileURLToPath(import.meta.url), [target]), "exit");
  if (status !== 0) process.exit(1);
  return readFile(`build/${target}.wasm`);
}

const [target, ...flags] = process.argv.slice(2);
if (target) await compile(target, flags);
else {
  const builds = await Promise.all(["scalar", "simd"].map(compileApart));
  await writeFile("build/wasm.ts", `export const builds = ${JSON.stringify(embed(builds))};\n`);
}

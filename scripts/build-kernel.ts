// Compiles both builds of the kernel, and writes them as a module that the bundles embed.
import { readFile, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";
import { embed } from "../bindings/kernel/embedding";

/**
 * TypeScript's parser, and so the linter, rejects a decorator on a function, so the source writes `@inline` as a
 * comment. The scalar build leaves it one: few engines need that build, and every user downloads it.
 */
async function compile(target: "simd" | "scalar"): Promise<string> {
  const readSource = async (name: string, folder: string): Promise<string | null> => {
    const text = await readFile(resolve(folder, name), "utf8").catch(() => null);
    return target === "simd" ? (text?.replaceAll("// @inline", "@inline") ?? null) : text;
  };
  const { error, stderr } = await asc.main(["--target", target, ...process.argv.slice(2)], { readFile: readSource });
  if (error || stderr.toString()) {
    console.error(stderr.toString() || error);
    process.exit(1);
  }
  return `export const ${target} = ${JSON.stringify(embed(await readFile(`build/${target}.wasm`)))};\n`;
}

await writeFile("build/wasm.ts", (await compile("simd")) + (await compile("scalar")));

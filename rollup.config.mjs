import { readFileSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import dts from "rollup-plugin-dts";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const external = [/^node:/, ...Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`))];

const ENTRIES = {
  index: "bindings/index",
  tables: "tables/index",
  io: "bindings/io/index",
  parallel: "bindings/parallel/index",
};
const inputs = (ending) =>
  Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, `build/modules/${path}${ending}`]));

/** A worker finds out for itself whether it is in Node, and only then requires these. */
const bundleDependencies = () => [
  nodeResolve({ browser: true }),
  commonjs({ ignore: ["os", "worker_threads", "child_process"] }),
];
const minify = () =>
  terser({
    ecma: 2022,
    maxWorkers: 2,
    compress: { passes: 2 },
    format: { ascii_only: true, preserve_annotations: true },
  });

const workerSource = {
  name: "worker-source",
  resolveId: (id) => (id === "virtual:worker-source" ? `\0${id}` : null),
  load: (id) =>
    id === "\0virtual:worker-source"
      ? `export default ${JSON.stringify(readFileSync("build/worker.js", "utf8"))};`
      : null,
};

const worker = {
  input: "build/modules/bindings/parallel/worker.js",
  plugins: [...bundleDependencies(), minify()],
  output: { file: "build/worker.js", format: "iife" },
};

const modules = {
  input: inputs(".js"),
  external,
  plugins: [workerSource, nodeResolve(), minify()],
  output: [
    { dir: "dist", format: "es", chunkFileNames: "chunks/[name].js" },
    { dir: "dist", format: "cjs", entryFileNames: "[name].cjs", chunkFileNames: "chunks/[name].cjs", interop: "auto" },
  ],
};

/** Each script adds its exports to one global: komutasi, komutasi.tables, komutasi.io and komutasi.parallel. */
const scripts = Object.entries(inputs(".js")).map(([name, input]) => ({
  input,
  plugins: [workerSource, ...bundleDependencies(), minify()],
  output: {
    file: name === "index" ? "dist/komutasi.min.js" : `dist/komutasi-${name}.min.js`,
    format: "iife",
    name: name === "index" ? "komutasi" : `komutasi.${name}`,
    extend: true,
    inlineDynamicImports: true,
  },
}));

const types = {
  input: inputs(".d.ts"),
  external,
  plugins: [dts()],
  output: ["d.ts", "d.cts"].map((ending) => ({
    dir: "dist",
    entryFileNames: `[name].${ending}`,
    chunkFileNames: `chunks/[name].${ending}`,
  })),
};

/** The command is a user of the package like any other: it imports the entry points by name. */
const command = {
  input: "build/modules/cli/main.js",
  external: [...external, /^komutasi(\/|$)/],
  plugins: [nodeResolve()],
  output: { file: "dist/cli.js", banner: "#!/usr/bin/env node", inlineDynamicImports: true },
};

/** Plain JavaScript, so that no loader's own code affects how V8 compiles the reference. */
const benchmarks = {
  input: "build/modules/bench/main.js",
  external: [...command.external, "benchmark"],
  plugins: [nodeResolve()],
  output: { file: "build/bench.js" },
};

const benchmarksInPage = {
  input: "build/modules/bench/in-page.js",
  external: command.external,
  plugins: [nodeResolve()],
  output: {
    file: "build/bench-in-page.js",
    format: "iife",
    name: "benchmark",
    globals: (entry) => entry.replace("/", "."),
  },
};

export default [worker, modules, ...scripts, types, command, benchmarks, benchmarksInPage];

/** worker.ts, bundled by rollup.config.mjs. */
declare module "virtual:worker-source" {
  const source: string;
  export default source;
}

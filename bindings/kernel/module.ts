import { builds } from "../../build/wasm";
import { KomutasiError } from "../errors";
import { extract } from "./embedding";

const compiled: (WebAssembly.Module | undefined)[] = [];

function compile(withLanes: boolean): WebAssembly.Module {
  try {
    const bytes = extract(builds, Number(withLanes));
    return !withLanes || WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : kernelModule(false);
  } catch (cause) {
    if (cause instanceof KomutasiError) throw cause;
    const advice = "if this page has a Content-Security-Policy, add 'wasm-unsafe-eval' to its script-src";
    throw new KomutasiError(
      "wasm-unavailable",
      "WebAssembly",
      `WebAssembly cannot be compiled here: ${advice} (${cause})`,
    );
  }
}

/**
 * The SIMD build, if it is wanted and the engine has SIMD; or else the scalar one. Each is compiled on first use.
 * Derivatives gain nothing from lanes, so only the scalar build carries their code.
 */
export function kernelModule(withLanes: boolean): WebAssembly.Module {
  return (compiled[Number(withLanes)] ??= compile(withLanes));
}

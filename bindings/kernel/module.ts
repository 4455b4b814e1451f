import { scalar, simd } from "../../build/wasm";
import { KomutasiError } from "../errors";
import { extract } from "./embedding";

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  try {
    const bytes = extract(simd);
    return new WebAssembly.Module(WebAssembly.validate(bytes) ? bytes : extract(scalar));
  } catch (cause) {
    const advice = "if this page has a Content-Security-Policy, add 'wasm-unsafe-eval' to its script-src";
    throw new KomutasiError(
      "wasm-unavailable",
      "WebAssembly",
      `WebAssembly cannot be compiled here: ${advice} (${cause})`,
    );
  }
}

/** The SIMD build, or the scalar one in an engine without SIMD. It is compiled on first use. */
export function kernelModule(): WebAssembly.Module {
  return (compiled ??= compile());
}

import { refuse } from "../../input/refuse";
import type { Findings } from "../findings";
import { concatenate, type OpenFile, pieces } from "./bytes";

const LEGACY = "windows-1252";
const REPLACEMENT = "\ufffd";
const LONGEST_HELD_RUN = 4096;

/** The encoding that the start of a file shows, if any. A byte-order mark outranks the option. */
export function encodingOf(start: Uint8Array, given: string | undefined): string | undefined {
  const [first, second, third, fourth] = start;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0xef && second === 0xbb && third === 0xbf) return undefined;
  if (given !== undefined) return knownEncoding(given) ?? refuse("encoding", given, "give a label such as shift_jis");
  if (first && third && second === 0 && fourth === 0) return "utf-16le";
  if (second && fourth && first === 0 && third === 0) return "utf-16be";
  const declaration = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...start.subarray(0, 100)));
  const declared = declaration ? knownEncoding(declaration[1]) : undefined;
  return declared?.startsWith("utf") ? undefined : declared;
}

function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^cp(?=125)/i, "windows-")).encoding;
  } catch {
    return undefined;
  }
}

/** The file as pieces of text in which every line ends in `\n`. */
export async function* readText(
  open: OpenFile,
  encoding: string | undefined,
  findings: Findings,
): AsyncGenerator<string> {
  const decode = encoding === undefined ? mixedDecoder(findings) : namedDecoder(encoding);
  let atStart = true;
  let afterReturn = false;
  const clean = (decoded: string): string => {
    if (decoded === "") return "";
    let text = atStart ? decoded.replace(/^\ufeff+/, "") : decoded;
    if (afterReturn && text.startsWith("\n")) text = text.slice(1);
    atStart = false;
    afterReturn = decoded.endsWith("\r");
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  };
  for await (const piece of pieces(open)) yield clean(decode(piece));
  yield clean(decode());
}

export async function joinText(text: AsyncIterable<string>): Promise<string> {
  let whole = "";
  for await (const piece of text) whole += piece;
  return whole;
}

/** Called without bytes at the end of the file. */
type Decoder = (bytes?: Uint8Array) => string;

function namedDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** UTF-8, but Windows-1252 for each run of bytes that is not UTF-8: files edited on two systems hold both. */
function mixedDecoder(findings: Findings): Decoder {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  const legacy = namedDecoder(LEGACY);
  let held: Uint8Array = new Uint8Array(0);
  let told = false;

  const decodeRun = (run: Uint8Array): string => {
    const text = utf8.decode(run);
    if (!text.includes(REPLACEMENT) || new TextEncoder().encode(text).length === run.length) return text;
    if (!told) findings.assumptions.push("Text that is not UTF-8 is Windows-1252; set encoding if it looks wrong.");
    told = true;
    return legacy(run);
  };

  return (piece) => {
    const bytes = piece && held.length === 0 ? piece : concatenate(piece ? [held, piece] : [held]);
    const end = piece ? endOfWholeCharacters(bytes) : bytes.length;
    held = bytes.slice(end);
    const text = utf8.decode(bytes.subarray(0, end));
    if (!text.includes(REPLACEMENT)) return text;
    let mixed = "";
    for (let start = 0, k = 1; k <= end; k++) {
      if (k < end && bytes[k] >> 7 === bytes[start] >> 7) continue;
      mixed += decodeRun(bytes.subarray(start, k));
      start = k;
    }
    return mixed;
  };
}

/** After the last ASCII byte; in a long stretch without one, before the last byte that can start a character. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
  if (bytes.length - end <= LONGEST_HELD_RUN) return end;
  return Math.max(
    bytes.findLastIndex((byte) => byte >= 0xc0),
    bytes.length - 4,
  );
}

// How the kernel's two builds are written as ASCII, so that they stay small under gzip. Base64 would hide their
// repeats, so each byte keeps a character of its own: one for the commonest bytes, and a prefix and one for the rest.
// The builds are much alike, so their pieces alternate, which brings like parts within gzip's reach of each other.

const FIRST = 35;
const PREFIXES = 3;
/** Characters from FIRST + PREFIXES to "~". */
const SYMBOLS = 89;
const PIECES = 5;

export interface Embedded {
  /** The byte that each symbol stands for when it has no prefix. */
  readonly common: readonly number[];
  /** For each piece, its text in each build. */
  readonly pieces: readonly (readonly string[])[];
}

export function embed(builds: readonly Uint8Array[]): Embedded {
  const counts = new Array<number>(256).fill(0);
  for (const bytes of builds) for (const byte of bytes) counts[byte]++;
  const common = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, SYMBOLS);
  const spell = (byte: number): string =>
    common.includes(byte)
      ? String.fromCharCode(FIRST + PREFIXES + common.indexOf(byte))
      : String.fromCharCode(FIRST + Math.floor(byte / SYMBOLS), FIRST + PREFIXES + (byte % SYMBOLS));
  const piece = (bytes: Uint8Array, k: number): string =>
    Array.from(bytes.subarray((bytes.length * k) / PIECES, (bytes.length * (k + 1)) / PIECES), spell).join("");
  return { common, pieces: Array.from({ length: PIECES }, (_, k) => builds.map((bytes) => piece(bytes, k))) };
}

export function extract({ common, pieces }: Embedded, build: number): Uint8Array<ArrayBuffer> {
  const text = pieces.map((texts) => texts[build]).join("");
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k) - FIRST;
    bytes[length++] =
      code < PREFIXES ? code * SYMBOLS + text.charCodeAt(++k) - FIRST - PREFIXES : common[code - PREFIXES];
  }
  return bytes.subarray(0, length);
}

// How the kernel's two builds are written as ASCII, so that they stay small under gzip. Base64 would hide their
// repeats, so each byte keeps a character of its own: one for the commonest bytes, and a prefix and one for the rest.
// The builds are much alike, so their pieces alternate, which brings like parts within gzip's reach of each other.

const FIRST = 35;
const PREFIXES = 2;
/** Characters from FIRST + PREFIXES to "~". */
const SYMBOLS = 90;
const PIECES = 6;

export interface Embedded {
  /** The 256 bytes, commonest first. */
  readonly ranking: readonly number[];
  /** For each piece, its text in each build. */
  readonly pieces: readonly (readonly string[])[];
}

export function embed(builds: readonly Uint8Array[]): Embedded {
  const counts = new Array<number>(256).fill(0);
  for (const bytes of builds) for (const byte of bytes) counts[byte]++;
  const ranking = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const spell = (byte: number): string => {
    const rank = ranking.indexOf(byte);
    const prefix = rank < SYMBOLS ? "" : String.fromCharCode(FIRST + Math.floor(rank / SYMBOLS) - 1);
    return prefix + String.fromCharCode(FIRST + PREFIXES + (rank % SYMBOLS));
  };
  const piece = (bytes: Uint8Array, k: number): string =>
    Array.from(bytes.subarray((bytes.length * k) / PIECES, (bytes.length * (k + 1)) / PIECES), spell).join("");
  return { ranking, pieces: Array.from({ length: PIECES }, (_, k) => builds.map((bytes) => piece(bytes, k))) };
}

export function extract({ ranking, pieces }: Embedded, build: number): Uint8Array<ArrayBuffer> {
  const text = pieces.map((texts) => texts[build]).join("");
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k) - FIRST;
    bytes[length++] =
      ranking[code < PREFIXES ? (code + 1) * SYMBOLS + text.charCodeAt(++k) - FIRST - PREFIXES : code - PREFIXES];
  }
  return bytes.subarray(0, length);
}

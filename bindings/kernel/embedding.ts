// How the kernel's bytes are written as ASCII. Base64 would hide their repeats from gzip and cost a third more, so
// each byte keeps a character of its own: one for the commonest bytes, and a prefix and one for the rest.

const FIRST = 35;
const PREFIXES = 2;
/** Characters from FIRST + PREFIXES to "~". */
const SYMBOLS = 90;

export interface Embedded {
  /** The 256 bytes, commonest first. */
  readonly ranking: readonly number[];
  readonly text: string;
}

export function embed(bytes: Uint8Array): Embedded {
  const counts = new Array<number>(256).fill(0);
  for (const byte of bytes) counts[byte]++;
  const ranking = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const spell = (rank: number): string =>
    (rank < SYMBOLS ? "" : String.fromCharCode(FIRST + Math.floor(rank / SYMBOLS) - 1)) +
    String.fromCharCode(FIRST + PREFIXES + (rank % SYMBOLS));
  return { ranking, text: Array.from(bytes, (byte) => spell(ranking.indexOf(byte))).join("") };
}

export function extract({ ranking, text }: Embedded): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k) - FIRST;
    bytes[length++] =
      ranking[code < PREFIXES ? (code + 1) * SYMBOLS + text.charCodeAt(++k) - FIRST - PREFIXES : code - PREFIXES];
  }
  return bytes.subarray(0, length);
}

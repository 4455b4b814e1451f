import type { Sex } from "../../mortality/life-table";
import { type Cell, squash, tidy, words } from "./text";

const MALE = "males?|m[ae]n|pria|laki ?laki|laki ?2?|lelaki|lk|manner|mannlich|maschi|hommes?|hombres?";
const FEMALE = "females?|wom[ae]n|wanita|perempuan|pr|frauen|weiblich|femmine|femmes?|mujer(?:es)?";
const MALE_WORD = new RegExp(`\\b(?:${MALE})\\b`);
const FEMALE_WORD = new RegExp(`\\b(?:${FEMALE})\\b`);
const MALE_CODE = new RegExp(`^(?:${MALE}|m|l)$`);
const FEMALE_CODE = new RegExp(`^(?:${FEMALE}|f|w)$`);

export const SEX_HEADER = /^(?:sex|gender|jeniskelamin|jnskelamin|kelamin|jk|jenkel|lp|pw|mf)$/;

/** The sex that a whole cell names. "P" is not among them: see `meaningOfP`. */
export function sexOfCode(cell: Cell): Sex | undefined {
  const code = squash(cell);
  return MALE_CODE.test(code) ? "male" : FEMALE_CODE.test(code) ? "female" : undefined;
}

/** "P" is perempuan beside "L" (laki-laki), and pria beside "W" (wanita). Without those letters, full words decide. */
export function meaningOfP(neighbours: Iterable<Cell>): Sex | undefined {
  const codes = [...neighbours].map(squash);
  for (const [female, male] of [
    [/^l$/, /^w$/],
    [/^(?:laki|lelaki|lk|perempuan)/, /^(?:wanita|pria)$/],
  ]) {
    const [isFemale, isMale] = [female, male].map((pattern) => codes.some((code) => pattern.test(code)));
    if (isFemale || isMale) return isFemale === isMale ? undefined : isFemale ? "female" : "male";
  }
  return undefined;
}

/** The one sex that a title or a header mentions, as in `qx Pria` or `USSS2007M`. */
export function sexInLabel(label: string): Sex | undefined {
  const text = words(label).replace(/^[qlp]x\B/, "");
  const [male, female] = [MALE_WORD.test(text), FEMALE_WORD.test(text)];
  if (male || female) return male === female ? undefined : male ? "male" : "female";
  const letter = /(?:[\d_ (]|^[qlp]x)([mf])\)?$/i.exec(tidy(label))?.[1];
  return letter === undefined ? undefined : sexOfCode(letter);
}

/** Control characters can rewrite the screen, and direction marks can reorder the figures beside them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Spells them as JSON does, so that JSON keeps its meaning. */
export function safeLine(text: string): string {
  return text.replace(UNSAFE, escape);
}

export function safeLines(text: string): string {
  return text.replace(UNSAFE, (character) => (character === "\n" ? character : escape(character)));
}

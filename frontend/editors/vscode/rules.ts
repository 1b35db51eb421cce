// The parts that a TextMate grammar is made of. Its expressions are Oniguruma's.

type Captures = Record<number, { name: string }>;

export interface Rule {
  name?: string;
  match?: string;
  captures?: Captures;
  begin?: string;
  beginCaptures?: Captures;
  end?: string;
  patterns?: Rule[];
  include?: string;
}

// As in the assembler's tokeniser, a dot joins a word unless a digit follows it.
const inWord = String.raw`(?:[A-Za-z0-9_]|\.(?![0-9]))`;
export const word = `${inWord}++`;
export const wordEnd = `(?!${inWord})`;
export const statementEnd = "(?=;)|$";
// Unlike `(?!)`, this can be made optional.
const never = String.raw`[^\s\S]`;

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Matches one of these words, in either case. */
export function anyOf(words: readonly string[]): string {
  return words.length === 0 ? never : `(?i:${words.map(escaped).join("|")})`;
}

export function anySignOf(signs: string): string {
  return anyOf(signs.split(""));
}

export function scope(name: string): string {
  return `${name}.curio`;
}

/** Gives scopes to the first group, the second, and so on. */
export function captures(...names: string[]): Captures {
  return Object.fromEntries(names.map((name, index) => [index + 1, { name: scope(name) }]));
}

export function token(name: string, match: string): Rule {
  return { name: scope(name), match };
}

// The grammar's rules for what stands in an operand.
import { anyOf, anySignOf, type Rule, scope, token, word, wordEnd } from "./rules";
import type { Words } from "./words";

export const instructionScope = "keyword.other.instruction";
const hexDigits = "(?:[0-9][0-9a-f_]*|[0-9a-f]+)";

function quoted(name: string, quote: string): Rule {
  const escapes = [
    token("constant.character.escape", String.raw`\\(?:[ntrbe0\\"']|x\h\h)`),
    token("invalid.illegal.escape", String.raw`\\.`),
  ];
  return { name: scope(name), begin: quote, end: `${quote}|$`, patterns: escapes };
}

function number(hex: boolean): string {
  const plain = hex ? hexDigits : "0b[01_]+|[0-9][0-9_]*";
  return `(?i:0x[0-9a-f_]+|0t[0-9_]+|0y[01_]+|[0-9][0-9a-f_]*h|${plain})${wordEnd}`;
}

/** Matches the instruction that has a `;` in it, such as `0;`, wherever it follows a space. That `;` starts no comment. */
export function oddWord(words: Words): string {
  return String.raw`(?<!\S)${anyOf(words.oddWord === "" ? [] : [words.oddWord])}`;
}

/** `hex` says whether plain numbers in the operand are hex. */
export function operandRules(words: Words, hex: boolean): Rule[] {
  // Straight after a value, the same sign is an operator.
  const sigil = (signs: string): string => String.raw`(?:(?<![\w)\]'"])${anySignOf(signs)})`;
  const registerSigil = sigil(words.registerSigils) + (words.registersNeedSigil ? "" : "?");
  return [
    token(instructionScope, oddWord(words)),
    quoted("string.quoted.double", '"'),
    quoted("string.quoted.single", "'"),
    token("variable.other.register", registerSigil + anyOf(words.registers) + wordEnd),
    token("support.function", String.raw`${anyOf(words.functions)}(?=\s*\()`),
    token("storage.type", String.raw`word(?=\s*\[)`),
    { match: sigil(words.nameSigils) + word },
    token("constant.numeric", `${sigil(words.hexSigils)}-?${number(true)}`),
    token("constant.numeric", number(hex)),
    token("keyword.operator.suffix", String.raw`\.[0-9]+`),
    // A name has no scope, but is taken whole, so that no rule finds a number or a register inside it.
    { match: word },
    { match: String.raw`${sigil(words.hexSigils)}(?=[\w.(]|${anySignOf(words.nameSigils)})` },
    token("constant.language.here", String.raw`\$(?!\w)`),
    token("keyword.operator", String.raw`<<|>>|[<>=!]=|&&|\|\||[-+*/%&|^~!<>?:]`),
  ];
}

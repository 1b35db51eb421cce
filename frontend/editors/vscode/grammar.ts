// Makes each machine's TextMate grammar from its words.
import { instructionScope, oddWord, operandRules } from "./operand_rules";
import { anyOf, anySignOf, captures, type Rule, statementEnd, token, word, wordEnd } from "./rules";
import type { Words } from "./words";

const directiveScope = "keyword.control.directive";
const macroScope = "entity.name.function.macro";
const constantScope = "variable.other.constant";
// The common themes give entity.name.label the colour of plain text.
const labelScope = "entity.name.type.label";

export function scopeNameOf(machine: string): string {
  return `source.asm.curio.${machine}`;
}

/** A statement's rule takes the line up to its comment, so the rules around it see only the start of a statement. */
function statement(begin: string, scopes: string[], patterns: Rule[]): Rule {
  return { begin, beginCaptures: captures(...scopes), end: statementEnd, patterns };
}

function instructionOf(words: Words): string {
  const plain = anyOf(words.instructions.filter((name) => name !== words.oddWord));
  // Where a line has several instructions, only a space ends one: `1+` is an instruction, and `1+2` is not.
  return `(?:${oddWord(words)}|${plain}${words.severalInLine ? String.raw`(?![^\s;])` : wordEnd})`;
}

function nameOf(words: Words): string {
  return `${anySignOf(words.nameSigils)}?${word}`;
}

function labelRules(words: Words): Rule[] {
  return [
    token(`${labelScope}.local`, String.raw`(?=\.)${word}\s*:`),
    token(labelScope, String.raw`${nameOf(words)}\s*:`),
  ];
}

/** Returns the rules for constants and directives. */
function definitionRules(words: Words, operands: Rule): Rule[] {
  const name = nameOf(words);
  const equals = `(?!${instructionOf(words)})=(?!=)`;
  const naming = (directives: string[], scope: string, patterns: Rule[]): Rule =>
    statement(String.raw`(${anyOf(directives)})\s+(${name})`, [directiveScope, scope], patterns);
  return [
    statement(String.raw`(${name})\s*(${equals})`, [constantScope, "keyword.operator"], [operands]),
    statement(String.raw`(${name})\s+((?i:equ))${wordEnd}`, [constantScope, directiveScope], [operands]),
    naming([".macro"], macroScope, [token("variable.parameter", name)]),
    naming([".label"], labelScope, [operands]),
    naming([".set", ".alias"], constantScope, [operands]),
    statement(`(${anyOf(words.directives)})${wordEnd}`, [directiveScope], [operands]),
  ];
}

/** Returns the rules for whole lines in one radix, under names that end with the radix. */
function repositoryFor(words: Words, radix: number): Record<string, Rule> {
  const key = (name: string): string => `${name}-${String(radix)}`;
  const part = (name: string): Rule => ({ include: `#${key(name)}` });
  const instruction = instructionOf(words);
  // Later in a line of several, a macro or a directive looks just like an operand, as in `jump .word`. They all stay plain.
  const moreStatements = [
    token(instructionScope, String.raw`(?<![^\s:])${instruction}`),
    ...labelRules(words),
    part("brackets"),
    part("operands"),
  ];
  const rest = words.severalInLine ? moreStatements : [part("operands")];
  const bitsAtAddress = statement(String.raw`(\h+):(?=\s*[01][01_\s]*(?:;|$))`, ["constant.numeric"], rest);
  return {
    [key("operands")]: { patterns: operandRules(words, radix === 16) },
    [key("brackets")]: {
      begin: String.raw`[(\[]`,
      end: String.raw`[)\]]|${statementEnd}`,
      patterns: [part("brackets"), part("operands")],
    },
    [key("line")]: {
      patterns: [
        token("comment.line.semicolon", ";.*"),
        ...(words.hex ? [bitsAtAddress] : []),
        ...labelRules(words),
        ...definitionRules(words, part("operands")),
        statement(`(${instruction})`, [instructionScope], rest),
        statement(String.raw`(?!\.|[0-9]+${wordEnd})(${word})`, [macroScope], rest),
        statement(String.raw`(?=\S)`, [], rest),
      ],
    },
  };
}

/** A machine's TextMate grammar. All that it carries from one line to the next is the radix. */
export function grammarOf(words: Words): object {
  const [usual, other] = words.hex ? ["16", "10"] : ["10", "16"];
  const radix = String.raw`(?i:\.radix)`;
  const inOtherRadix: Rule = {
    begin: String.raw`^\s*(${radix})\s+(${other})${wordEnd}`,
    beginCaptures: captures(directiveScope, "constant.numeric"),
    end: String.raw`^(?=\s*${radix}\s)`,
    patterns: [{ include: `#line-${other}` }],
  };
  return {
    scopeName: scopeNameOf(words.id),
    patterns: [inOtherRadix, { include: `#line-${usual}` }],
    repository: { ...repositoryFor(words, 10), ...repositoryFor(words, 16) },
  };
}

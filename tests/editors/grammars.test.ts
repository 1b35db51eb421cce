import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { machines, sourceFolder } from "./vscode_build";
import { Highlighter } from "./vscode_highlighter";

const scopes: Record<string, string> = {
  comment: "comment.line.semicolon",
  string: "string.quoted.double",
  character: "string.quoted.single",
  escape: "constant.character.escape",
  invalid: "invalid.illegal.escape",
  number: "constant.numeric",
  here: "constant.language.here",
  label: "entity.name.type.label",
  local: "entity.name.type.label.local",
  constant: "variable.other.constant",
  directive: "keyword.control.directive",
  instruction: "keyword.other.instruction",
  register: "variable.other.register",
  macro: "entity.name.function.macro",
  parameter: "variable.parameter",
  function: "support.function",
  operator: "keyword.operator",
  suffix: "keyword.operator.suffix",
  type: "storage.type",
};

/** Checks the lines of one file. In them `{number 12}` is text with that scope, and all other text must be plain. */
async function check(machine: string, ...lines: string[]): Promise<void> {
  const highlighter = await Highlighter.for(machine);
  const mark = /\{(\w+) (.*?)\}/g;
  for (const marked of lines) {
    const expected = Array.from(marked.matchAll(mark), ([, scope, text]) => [text, scopes[scope]]);
    assert.deepEqual(highlighter.read(marked.replace(mark, "$2")), expected, `${machine}: ${marked}`);
  }
}

for (const { id, instructions, directives, functions, registers, registerSigils, registersNeedSigil } of machines) {
  test(`${id} has the syntax that all machines share`, () =>
    check(
      id,
      '{comment ; A "comment": 12}',
      "{label start:} {local .again:} {comment ; Two labels.}",
      "{directive .label} {label other}",
      "{constant LIVES} {operator =} {number 3} {operator *} (MOST {operator <<} {number 0t10})",
      "{constant .width}{operator =}{number 0x1F}{operator +}{number 2Ah}{operator -}{number 0y1_01}",
      "{constant TOP} {directive EQU} LOW {operator ==} {number 1} {operator ?} left{operator :} {here $}",
      "{directive .set} {constant count}, count {operator +} {number 1_000}",
      "{directive .macro} {macro flow.open} {parameter first}, {parameter add} {comment ; ( a b -- )}",
      "{local .else:} {macro flow.open} word2, {type word}[score], parent.r1",
      "{directive .endm}",
      '{directive .string} {string "a;b}{escape \\"\\x1F}{invalid \\q}{string "}, {character \';\'} {comment ; Text.}',
      '{directive .string} {string "never closed ; at all}',
      "{directive .word} (never {operator +} closed",
      "{macro next_frame}",
      ".wrod {number 1}",
    ));

  test(`${id} has every word of its tables, in either case`, async () => {
    const inBothCases = (words: string[]) => words.flatMap((word) => [word.toLowerCase(), word.toUpperCase()]);
    const sigils = [...registerSigils.split(""), ...(registersNeedSigil ? [] : [""])];
    assert.ok(instructions.length > 0 && directives.length > 0 && functions.length > 0);
    await check(
      id,
      ...inBothCases(instructions).map((word) => `{label here:} {instruction ${word}} {comment ; Why.}`),
      ...inBothCases(directives).map((word) => `  {directive ${word}}`),
      ...functions.map((word) => `{directive .if} {function ${word}}(${word}_too)`),
      ...inBothCases(registers).flatMap((word) => sigils.map((sigil) => `{macro use} {register ${sigil}${word}}`)),
    );
  });
}

test("the 316 has hex words, labels with a sigil, suffixes and bits at an address", () =>
  check(
    "316",
    "{label @add:} {instruction LDR} {number 6C40}",
    "{instruction JZ3} @add{suffix .3} {comment ; Not hex.}",
    "{instruction NOP} ({here $} {operator +} {number 3}){suffix .16}",
    "{instruction STR} {number face}, faces",
    "{number C000}: {number 0110} {number 1}",
    "{label again:} {macro add} {number 1}",
  ));

test("a radix lasts to the next one", async () => {
  await check(
    "nvp",
    "{directive .word} {number face}",
    "  {directive .radix} {number 10} {comment ; Decimal.}",
    "{directive .word} face, {number #face}, {number 0b11}",
    "{directive .radix} {number 10}",
    "{directive .word} face",
    "{directive .RADIX} {number 16}",
    "{directive .word} {number face}",
  );
  await check("srisc", "{directive .radix} {number 16}", "{directive db} {number ff}");
});

test("NVP's sigils are told from its operators", () =>
  check(
    "nvp",
    "{instruction loadc} {register &r0} {number #2a}",
    "{instruction loadv} {register @v0} {number $2a}",
    "{instruction loadc} {register sp} {number #-1}",
    "{instruction jmp} *add",
    "{instruction jmp} $*add",
    "{instruction jmp} {here $}{operator +}{number 4}",
    "{directive .label} {label *add}",
    "{directive .data} size{operator *}{number a} mask{operator &}{number f}",
  ));

test("KRAM's registers need their sigil", () =>
  check(
    "kram",
    "{instruction MOV} {register $a}, {number #2a}",
    "{instruction MOV} {register $0} {function hi}(a)",
    "{instruction JMP} {here $}",
    "{instruction PEEK} {register $X} x",
  ));

test("SimpleRISC has NASM's directives, and an instruction only at the start", () =>
  check(
    "srisc",
    '{directive %include} {string "simple_risc.inc"}',
    "{label add:} {instruction loadi16h} {register r1}, {number 0b101}",
    "{instruction jump} add",
    "{macro add_to} {register R7}, r8",
    "{directive dd} {number 0}{comment ;Zero.}",
  ));

test("Ngaro has several instructions in a line, some of them made of signs", () =>
  check(
    "ngaro",
    "{instruction lit} {number 1} {instruction 1+} {instruction @} {instruction /mod} {instruction !}{comment ; Done.}",
    "{instruction dup} {instruction =jump} .done {local .done:} {instruction return}",
    "{instruction dup} {instruction 0;} {instruction drop} {comment ; 0;}",
    "{instruction lit} {number 0} {comment ; Zero.}",
    "{instruction lit} {number 10}{comment ; Ten.}",
    "{instruction lit} {number 1}{operator +}{number 2} {instruction lit} (a {operator +} (in)) {instruction +}",
    "{instruction lit} {operator -}{number 1} {instruction -} {instruction lit} {character ' '}",
    "{macro get} dup_count {instruction lit} drop.size",
    "{instruction jump} .word {instruction +}",
    "{macro 2dup}",
    "{directive .word} a {operator +} b",
  ));

function sourcesIn(folder: string): string[] {
  return readdirSync(join(sourceFolder, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return sourcesIn(path);
    return path.endsWith(".asm") ? path : [];
  });
}

test("in the bundled sources nothing is invalid, each call has a macro, and only a radix leaves a state", async () => {
  const sources = sourcesIn("roms");
  assert.ok(sources.length > 100);
  const defined = new Set<string>();
  const called = new Map<string, string>();
  for (const path of sources) {
    // A source outside the machines' folders is for several of them.
    const owners = machines.filter(({ id }) => path.startsWith(`roms/${id}/`));
    for (const { id } of owners.length > 0 ? owners : machines) {
      const highlighter = await Highlighter.for(id);
      highlighter.read("");
      for (const [index, line] of readFileSync(join(sourceFolder, path), "utf8").split("\n").entries()) {
        const where = `${path}:${index + 1}`;
        const before = highlighter.state;
        const pieces = highlighter.read(line);
        const first = pieces[0]?.[0];
        assert.ok(first === ".radix" || highlighter.state.equals(before), where);
        for (const [text, scope] of pieces) {
          assert.notEqual(scope, scopes.invalid, where);
          if (first === ".macro" || first === ".alias") defined.add(text.toLowerCase());
          else if (scope === scopes.macro) called.set(text.toLowerCase(), where);
        }
        // Such a macro defines others, and its arguments name them.
        if (first?.startsWith("define_")) for (const name of line.split(/[\s,]+/)) defined.add(name);
      }
    }
  }
  assert.ok(called.size > 100);
  for (const [name, where] of called) assert.ok(defined.has(name), `${where}: ${name} is no macro`);
});

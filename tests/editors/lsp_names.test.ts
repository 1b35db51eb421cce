import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { Editor } from "./editor";

const main = `        .include "console"
        .include "more.asm"
.alias tally, r3
WIDTH = 16 * 10                 ; Of the screen.

; Adds a constant twice.
.macro twice register, amount
.again: addi register, register, amount
        jump .again
.endm

start:  loadi tally, WIDTH
.loop:  twice tally, hi(WIDTH)
        gosub double
        gosub print_string
        jump .loop
finish: jump start.loop
.loop:  jump .loop
score:  .word 0
`;
const more = `        jump start
; Doubles r0. \`\`\` <b>
double: enter
.if 0
        jump double
        loadi r0, WIDTH
.endif
        return
.macro unused
        gosub double
.endm
`;
const files = { "game.srisc.asm": main, "more.asm": more };
const hover = async (editor: Editor, place: string) => (await editor.ask("hover", place))?.contents.value;

test("hovering tells what a word is", () =>
  Editor.with(files, async (editor) => {
    assert.equal(await hover(editor, "tally, WI|DTH"), "WIDTH = 160 (0xa0)\n\nOf the screen.");
    assert.equal(await hover(editor, "|twice tally"), "twice register, amount\n\nAdds a constant twice.");
    assert.match(await hover(editor, "gosub double|"), /^double: at \d+ \(0x[0-9a-f]+\)\n\nDoubles r0/);
    assert.match(await hover(editor, "|print_string"), /Prints the string at r0/);
    assert.match(await hover(editor, "jump |.loop"), /^start.loop: at/);
    assert.equal(await hover(editor, "loadi |tally"), "tally stands for r3");
    assert.equal(await hover(editor, "register, register, |amount"), "amount is an argument of twice register, amount");
    assert.equal(await hover(editor, "|jump .loop"), "jump address\n\nJumps. A jump to itself halts.");
    assert.match(await hover(editor, ".wo|rd"), /^.word value/);
    assert.equal(await hover(editor, "|hi("), "hi(value)\n\nBits 8 to 15.");
    assert.equal(await hover(editor, "Of the |screen"), undefined);
  }));

test("a comment stays text in Markdown", () =>
  Editor.with(
    files,
    async (editor) => assert.match(await hover(editor, "gosub |double"), /```\n````text\nDoubles r0. ``` <b>\n````\n$/),
    { capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } } },
  ));

test("every machine's syntax is understood", async () => {
  const cases = [
    ["a.316.asm", "@add: LDR 0\n JZ3 @add.3", "|JZ3", /^JZ3 address\n\nIf R is 0/, "@|add.3", 2],
    ["a.kram.asm", "A: MOV $A lo(A)\n.if 0\n MOV $A A\n.endif", "|MOV", /^MOV register, value/, "lo(|A", 3],
    ["a.nvp.asm", ".label face\n jmp *face\n loadc r0 1", "|loadc", /^loadc scalar, constant/, "*|face", 2],
    ["a.ngaro.asm", "go: lit go dup =jump go 0; 1+", "=|jump", /^=jump address\n\n\( a b -- \)/, "lit |go", 3],
    ["a.retro11.asm", "go: lit 1 loop go", "|loop", /Jumps while/, "loop |go", 2],
  ] as const;
  for (const [name, text, word, help, label, count] of cases) {
    await Editor.with({ [name]: text }, async (editor) => {
      assert.deepEqual(await editor.problems(), []);
      assert.match(await hover(editor, word), help);
      assert.equal((await editor.places("references", label)).length, count, name);
    });
  }
});

const slips = {
  "no errors": main,
  "an unknown instruction": main.replace("loadi tally", "lodi tally"),
  "a line that is half typed": main.replace("\n\nstart", '\n .byte "half (\nstart'),
  "an open macro": main.replace(".alias tally, r3", ".macro fresh"),
  "an open conditional": main.replace('        .include "console"', ".if 0"),
};
for (const [state, text] of Object.entries(slips)) {
  test(`definitions, references and renaming work with ${state}`, () =>
    Editor.with(files, async (editor) => {
      editor.type("game.srisc.asm", text);
      assert.equal((await editor.problems()).length > 0, text !== main);
      assert.deepEqual(await editor.places("definition", "gosub |double"), ["more.asm:3 double"]);
      assert.deepEqual(await editor.places("definition", "jump |.loop\nfin"), ["game.srisc.asm:13 .loop"]);
      assert.deepEqual(await editor.places("definition", "jump |.loop\nsco"), ["game.srisc.asm:18 .loop"]);
      assert.deepEqual(await editor.places("definition", "|twice tally"), ["game.srisc.asm:7 twice"]);
      assert.deepEqual(await editor.places("definition", '"mo|re.asm"'), ["more.asm:1 "]);
      assert.deepEqual(await editor.places("references", "gosub |double", { context: { includeDeclaration: false } }), [
        "game.srisc.asm:14 double",
        "more.asm:5 double",
        "more.asm:10 double",
      ]);
      assert.deepEqual(await editor.renamed("hi(|WIDTH", "BREADTH"), {
        "game.srisc.asm": text.replaceAll("WIDTH", "BREADTH"),
        "more.asm": more.replace("WIDTH", "BREADTH"),
      });
      const outline = await editor.ask("documentSymbol", "|");
      assert.ok(
        ["twice", "start", "start.loop", "score"].every((name) => outline.some((each: never) => each["name"] === name)),
      );
    }));
}

test("names are found beyond the last error that is told", () =>
  Editor.with({ "a.kram.asm": `${"oops\n".repeat(500)}late: JMP late\n` }, async (editor) => {
    assert.equal((await editor.problems()).length, 101);
    assert.deepEqual(await editor.places("definition", "JMP |late"), ["a.kram.asm:501 late"]);
  }));

test("a definition in a library is in a real file, which cannot be changed and can be explored", () =>
  Editor.with(files, async (editor) => {
    const [{ uri, range }] = await editor.ask("definition", "gosub |print_string");
    const library = fileURLToPath(uri);
    assert.match(editor.show(uri, range), /^console.asm:\d+ print_string$/);
    assert.equal(fs.statSync(library).mode & 0o222, 0);
    for (const isAlone of [false, true]) {
      if (isAlone) fs.rmSync(editor.folder.path("game.srisc.asm"));
      if (isAlone) editor.close("game.srisc.asm");
      editor.open(library);
      assert.match((await editor.places("definition", "|push r0", {}, library))[0], /^core.asm:\d+ push$/);
      assert.deepEqual(await editor.problems(), []);
    }
  }));

test("renaming keeps to a name's scope", () =>
  Editor.with(files, async (editor) => {
    const renamed = async (place: string, name: string) => (await editor.renamed(place, name))["game.srisc.asm"];
    const local = main
      .replace(".loop:", ".next:")
      .replace("jump .loop", "jump .next")
      .replace("start.loop", "start.next");
    assert.equal(await renamed("start.lo|op", "next"), local);
    assert.equal(await renamed("|start.loop", "begin"), main.replaceAll("start", "begin"));
    assert.equal(await renamed("|.again:", ".more"), main.replaceAll(".again", ".more"));
    assert.equal(await renamed("|amount\n", "by"), main.replaceAll("amount", "by"));
    assert.equal(await renamed("loadi |tally", "count"), main.replaceAll("tally", "count"));
    assert.equal(await renamed("|twice tally", "again"), main.replace(/twice(?= )/g, "again"));
    assert.equal((await editor.ask("prepareRename", "start.|loop")).placeholder, ".loop");
    assert.equal((await editor.ask("documentHighlight", "|WIDTH =")).length, 3);
  }));

test("a rename that would break the program is refused with the reason", async () => {
  await Editor.with(files, async (editor) => {
    const refusals = [
      ["|score:", "finish", /'finish' is already defined/],
      ["|score:", "print_string", /already defined|clashes/],
      ["|score:", "two words", /not a name/],
      ["|score:", "r1", /a register/],
      ["|score:", ".score", /local/],
      ["|twice tally", "add", /already an instruction/],
      ["|amount\n", "register", /already a parameter/],
      ["|print_string", "say", /built-in library srisc\/lib\/console.asm/],
      ["|jump .again", "leap", /no name here/],
    ] as const;
    for (const [place, newName, reason] of refusals)
      await assert.rejects(editor.ask("rename", place, { newName }), reason);
  });
  await Editor.with({ "a.kram.asm": "N = 1\n.macro m x\n .byte x, N\n.endm\n .byte 2\n" }, (editor) =>
    assert.rejects(editor.ask("rename", "|N =", { newName: "x" }), /it is another name already/),
  );
  await Editor.with({ "a.kram.asm": "N = 1\n .byte defined(M)\n" }, (editor) =>
    assert.rejects(editor.ask("rename", "|N =", { newName: "M" }), /would change what a.kram.asm does/),
  );
  await Editor.with({ "a.nvp.asm": "size = 1\n loadc r0 size\n" }, (editor) =>
    assert.rejects(editor.ask("rename", "|size =", { newName: "face" }), /hex number/),
  );
});

test("names that macros define, and names in a file that two programs share, are renamed everywhere", async () => {
  const forth = '.include "variables"\nvariable total\nsum: take2 .a .b get .a add_to total\nother: take .a get .a\n';
  await Editor.with({ "a.ngaro.asm": forth }, async (editor) => {
    assert.deepEqual(await editor.renamed("add_to |total", "all"), { "a.ngaro.asm": forth.replaceAll("total", "all") });
    assert.deepEqual(await editor.places("references", "get |.a add"), ["a.ngaro.asm:3 .a", "a.ngaro.asm:3 .a"]);
  });
  const user = 'LIVES = 3\n.include "../common.asm"\n';
  const shared = {
    "a/a.kram.asm": user,
    "b/b.srisc.asm": user,
    "common.asm": ".byte LIVES\n",
    "c.kram.asm": "LIVES = 1",
  };
  await Editor.with(shared, async (editor) => {
    const changed = Object.keys(await editor.renamed("|LIVES", "TRIES"));
    assert.deepEqual(changed.sort(), ["a/a.kram.asm", "b/b.srisc.asm", "common.asm"]);
  });
});

test("the outline has local names under their labels and macros", () =>
  Editor.with(
    files,
    async (editor) => {
      interface Entry {
        name: string;
        kind: number;
        range: { end: { line: number } };
        children?: Entry[];
      }
      const show = ({ name, kind, range, children = [] }: Entry): string =>
        [`${name}/${kind}/${range.end.line + 1}`, ...children.map(show)].join(" ");
      assert.deepEqual((await editor.ask("documentSymbol", "|")).map(show), [
        "tally/13/3",
        "WIDTH/14/4",
        "twice/6/10 .again/12/8",
        "start/12/16 .loop/12/13",
        "finish/12/18 .loop/12/18",
        "score/13/20",
      ]);
      editor.type("game.srisc.asm", "data: .word 0\n\nSIZE = 1\n.macro m\n.endm\n");
      assert.deepEqual((await editor.ask("documentSymbol", "|")).map(show), ["data/13/1", "SIZE/14/3", "m/6/5"]);
      editor.type("game.srisc.asm", main);
      const found = await editor.request("workspace/symbol", { query: "DOUB" });
      assert.equal(editor.show(found[0].location.uri, found[0].location.range), "more.asm:3 double");
    },
    { capabilities: { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } } },
  ));

async function typing(editor: Editor, method: string, typed: string) {
  const [name, text] = [...editor.texts][0];
  editor.type(name, text.replace(/\n(?=finish:|$)/, `\n${typed.replace("|", "")} ; here\n`));
  const result = await editor.ask(method, `${typed} ; here`);
  editor.type(name, text);
  return result;
}

test("signature help marks the operand that is being typed", async () => {
  const active = async (editor: Editor, typed: string) => {
    const help = await typing(editor, "signatureHelp", typed);
    return help && `${help.signatures[0].label} ${help.activeParameter}`;
  };
  await Editor.with(files, async (editor) => {
    assert.equal(await active(editor, " twice |"), "twice register, amount 0");
    assert.equal(await active(editor, "x: twice r1 |"), "twice register, amount 0");
    assert.equal(await active(editor, " twice r1, (1 + |"), "twice register, amount 1");
    assert.equal(await active(editor, " .word 1, 2, |"), ".word value... 0");
    assert.equal(await active(editor, " twi|"), null);
    const { parameters } = (await typing(editor, "signatureHelp", " add r1,|")).signatures[0];
    assert.deepEqual(parameters, [{ label: "register" }, { label: [14, 22] }, { label: [24, 32] }]);
    assert.match((await typing(editor, "signatureHelp", " call1 double, |")).signatures[0].documentation, /Doubles r0/);
  });
  await Editor.with({ "a.kram.asm": "\n" }, async (editor) => {
    assert.equal(await active(editor, " MOV $A |"), "MOV register, value 1");
    assert.equal(await active(editor, " MOV $A 1 + |"), "MOV register, value 1");
  });
  await Editor.with({ "a.ngaro.asm": '.include "variables"\n' }, async (editor) => {
    assert.equal(await active(editor, " lit 1 dup set x |"), "set name, value 1");
    assert.equal(await active(editor, " lit 1 |"), null);
  });
});

test("completion offers what can stand there", async () => {
  const offers = async (editor: Editor, typed: string, wanted: string[], unwanted: string[]) => {
    const items: { label: string }[] = await typing(editor, "completion", typed);
    assert.deepEqual(
      [...wanted, ...unwanted].filter((word) => items.some(({ label }) => label === word)),
      wanted,
      typed,
    );
  };
  await Editor.with(files, async (editor) => {
    await offers(editor, " tw|", ["twice", "loadi", "print", ".word"], ["WIDTH", "r1"]);
    await offers(editor, " jump |", [".loop", "double", "WIDTH", "tally", "r1", "hi"], ["twice", ".again", "amount"]);
    await offers(editor, " jump finish.|", ["finish.loop"], ["start.loop"]);
    await offers(editor, ' .include "|', ["game", "more.asm"], ["loadi"]);
    await offers(editor, " ; tw|", [], ["twice"]);
    await offers(editor, ' print "tw|', [], ["twice", "more.asm"]);
    const [first] = await typing(editor, "completion", " jump .l|");
    assert.deepEqual([first.label, first.textEdit.range.start.character], [".loop", 6]);
    const inMacro: { label: string }[] = await editor.ask("completion", "register, register, |amount");
    assert.deepEqual(
      inMacro
        .slice(0, 3)
        .map(({ label }) => label)
        .sort(),
      [".again", "amount", "register"],
    );
  });
  await Editor.with({ "a.kram.asm": "\n" }, async (editor) => {
    await offers(editor, " MOV |", ["$a"], ["a"]);
    await offers(editor, " MOV $|", ["a"], ["$a"]);
  });
  await Editor.with({ "a.ngaro.asm": "go:\n" }, async (editor) => {
    await offers(editor, " lit 1 >|", [">jump"], ["go"]);
    await offers(editor, " lit 1 >jump |", ["go"], [">jump"]);
  });
});

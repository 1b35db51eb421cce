import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { Editor } from "./editor";
import { Folder, framed } from "./folder";

const game = '.include "parts/moves.asm"\nstart: jump move\n';
const moves = "move: jump start\n";

test("errors and warnings come from the unsaved text, and go when it is mended", () =>
  Editor.with({ "game.srisc.asm": "start: jump start\n" }, async (editor) => {
    await editor.published(1);
    editor.type("game.srisc.asm", "start: jump strat\n jump 4\n");
    await editor.published(2);
    const [error, warning] = await editor.diagnostics();
    assert.equal((await editor.problems())[0], "game.srisc.asm:1 strat: unknown name 'strat'; did you mean 'start'?");
    assert.deepEqual([error.severity, warning.severity], [1, 2]);
    editor.close("game.srisc.asm");
    assert.deepEqual(await editor.problems(), []);
  }));

test("a file that is only included is checked as part of its program, open or not", () =>
  Editor.with({ "parts/moves.asm": moves, "game.srisc.asm": game, "other.kram.asm": "oops" }, async (editor) => {
    assert.deepEqual(await editor.problems(), []);
    editor.type("parts/moves.asm", "walk: jump start\n");
    assert.deepEqual(await editor.problems(), ["game.srisc.asm:2 move: unknown name 'move'"]);
    editor.type("parts/moves.asm", "move: jump finish\n");
    assert.deepEqual(await editor.problems(), ["moves.asm:1 finish: unknown name 'finish'"]);
    const [{ location, message }] = (await editor.diagnostics())[0].relatedInformation;
    assert.equal(editor.show(location.uri, location.range), "game.srisc.asm:1 .include");
    assert.equal(message, "in the file included here");

    editor.folder.write("game.srisc.asm", `${game}finish:\n`);
    editor.notify("workspace/didChangeWatchedFiles", { changes: [] });
    assert.deepEqual(await editor.problems(), []);
    const textDocument = { uri: editor.folder.uri("parts/moves.asm") };
    assert.deepEqual(await editor.request("curio/programs", { textDocument }), [
      { uri: editor.folder.uri("game.srisc.asm"), machine: "srisc" },
    ]);
  }));

test("the program is found without a workspace, from a sibling folder, and for a part that is named like one", async () => {
  const part = "move: jump start\n jump nowhere\n";
  const check = (name: string) => async (editor: Editor) =>
    assert.deepEqual(await editor.problems(), [`${name}:2 nowhere: unknown name 'nowhere'`]);
  await Editor.with({ "parts/moves.asm": part, "game.srisc.asm": game }, check("moves.asm"), { rootUri: null });
  const beside = game.replace("parts", "../parts");
  await Editor.with({ "parts/moves.asm": part, "a/game.srisc.asm": beside }, check("moves.asm"));
  const named = game.replace("parts/moves", "moves.srisc");
  await Editor.with({ "moves.srisc.asm": part, "game.srisc.asm": named }, check("moves.srisc.asm"));
});

test("a file that was never saved can be included, and a link leads to the unsaved text", () =>
  Editor.with({ "game.srisc.asm": game }, async (editor) => {
    assert.match((await editor.problems())[0], /^game.srisc.asm:1 "parts\/moves.asm": .*no such file/);
    editor.open("parts/moves.asm", moves);
    assert.deepEqual(await editor.problems(), []);
    editor.close("parts/moves.asm");
    editor.folder.write("real/moves.asm", moves);
    fs.symlinkSync("real", editor.folder.path("parts"));
    editor.open("real/moves.asm", "move: oops\n");
    assert.match((await editor.diagnostics()).map(({ uri }) => uri).join(), /^[^,]*real\/moves.asm$/);
  }));

test("a file in no program takes its machine from the editor, or says why it is not checked", async () => {
  await Editor.with({ "game.asm": "JMP far\n" }, async (editor) => {
    assert.match((await editor.problems())[0], /no program includes it/);
    editor.open("game.asm", undefined, "curio-kram");
    assert.deepEqual(await editor.problems(), ["game.asm:1 far: unknown name 'far'"]);
    editor.open("game.c", "int main(void) {}");
    assert.equal((await editor.problems()).length, 1);
    const textDocument = { uri: "untitled:Untitled-1", languageId: "curio-316", text: "LDR" };
    editor.notify("textDocument/didOpen", { textDocument });
    assert.equal((await editor.diagnostics()).at(-1).uri, "untitled:Untitled-1");
  });
  const check = async (editor: Editor) => assert.deepEqual(await editor.problems(), []);
  await Editor.with({ "game.asm": "lit 1\n" }, check, { initializationOptions: { machine: "ngaro" } });
});

test("columns are in UTF-16 units, whatever the line ends and marks", async () => {
  for (const end of ["\n", "\r\n", "\r"]) {
    const text = `\uFEFFa: .byte "é😀", a, oops${end}\t.byte "😀😀", a, slip ; 😀${end}`;
    await Editor.with({ "game.kram.asm": text }, async (editor) => {
      const places = (await editor.problems()).map((problem) => problem.split(": ")[0]);
      assert.deepEqual(places, ["game.kram.asm:1 oops", "game.kram.asm:2 slip"]);
      assert.deepEqual(await editor.places("definition", '😀😀", |a'), ["game.kram.asm:1 a"]);
      const range = { start: { line: 1, character: 18 }, end: { line: 1, character: 22 } };
      const textDocument = { uri: editor.folder.uri("game.kram.asm"), version: 2 };
      editor.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text: "a" }] });
      assert.equal((await editor.problems()).length, 1);
    });
  }
});

test("a mistake inside a library is shown at the line that led there", () =>
  Editor.with({ "game.srisc.asm": '.include "core"\n loadi32 r1, 1 << 40\n' }, async (editor) => {
    assert.match((await editor.problems()).join(), /^game.srisc.asm:2 1 << 40: the value does not fit in 32 bits$/);
  }));

test("malformed, unknown and untimely messages get errors, and the server goes on", async () => {
  const editor = new Editor(new Folder({ "a.kram.asm": "" }));
  const codeOf = async (method: string, params?: unknown) => (await editor.respond(method, params)).error?.code;
  assert.equal(await codeOf("textDocument/hover"), -32002);
  assert.equal(await codeOf("initialize", { initializationOptions: { machine: "z80" } }), -32803);
  assert.equal(await codeOf("initialize", {}), undefined);
  assert.equal(await codeOf("initialize", {}), -32600);
  const deep = Buffer.from(`{"id":${"[".repeat(100_000)}${"]".repeat(100_000)}}`);
  const headers = ["noise\r\n\r\n", "Content-Length: -1\r\n\r\n", "Content-Length: 99999999999999999999\r\n\r\n"];
  for (const bytes of [...headers, framed(Buffer.from("{")), framed(deep), "Content-Length: 1\r\n\r\n{}"])
    editor.server.stdin.write(bytes);
  for (const message of [[], 7, { id: {}, method: "shutdown" }]) editor.server.stdin.write(framed(message));
  editor.notify("textDocument/didOpen", { textDocument: { uri: 5 } });
  editor.notify("textDocument/didChange", { textDocument: { uri: "file:///never-opened.kram.asm" } });
  assert.equal(await codeOf("textDocument/dance"), -32601);
  const unnumbered = editor.messages.filter(({ id }) => id === null).map(({ error }) => error.code);
  assert.deepEqual(unnumbered, [...Array(6).fill(-32700), ...Array(3).fill(-32600)]);

  const textDocument = { uri: editor.folder.uri("a.kram.asm") };
  assert.equal(await codeOf("textDocument/hover", { textDocument, position: "here" }), -32602);
  assert.equal(
    await codeOf("textDocument/hover", { textDocument, position: { line: 1e30, character: -4 } }),
    undefined,
  );
  const opening = JSON.stringify({
    method: "textDocument/didOpen",
    params: { textDocument: { ...textDocument, text: "?" } },
  });
  for (const byte of framed(Buffer.from(opening.replace('"?"', '"; \xff \\ud800\\nJMP far"'), "latin1")))
    editor.server.stdin.write(Buffer.of(byte));
  assert.equal((await editor.diagnostics())[0].message, "unknown name 'far'");
  await editor.request("shutdown");
  assert.equal(await codeOf("textDocument/hover"), -32600);
  editor.server.stdin.end();
  assert.deepEqual(await editor.ended, [0, null]);
});

test("the server ends when its client is gone: in a message, with unread answers, or with only its ear shut", async () => {
  const ways: ((editor: Editor) => void)[] = [
    (editor) => editor.notify("exit"),
    (editor) => editor.server.stdin.end("Content-Length: 50\r\n\r\n{"),
    (editor) => editor.server.stdout.destroy(),
    (editor) => {
      editor.server.stdout.pause();
      for (let count = 0; count < 20_000; ++count) void editor.respond("textDocument/dance");
      editor.server.stdin.end();
      editor.server.on("exit", () => editor.server.stdout.destroy());
    },
  ];
  for (const vanish of ways) {
    const editor = new Editor(new Folder());
    await editor.request("initialize", {});
    vanish(editor);
    assert.deepEqual(await editor.ended, [1, null]);
  }
});

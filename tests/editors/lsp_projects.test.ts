import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { Editor } from "./editor";
import { curio } from "./folder";

const project = {
  "src/part.asm": "loadi r1, LEVELS\n",
  "src/main.asm": '.include "part.asm"\nloadi r2, CURIO_EDITION\njump $\n',
  "curio.toml": 'machine = "srisc"\nedition = 2\nsources = ["src/main.asm"]\ndefines = { LEVELS = 3 }\n',
};

test("the language server takes the machine and the constants from the project, and checks its file", () =>
  Editor.with(project, async (editor) => {
    const save = (text: string) => {
      editor.folder.write("curio.toml", text);
      editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.folder.uri("curio.toml"), type: 2 }] });
    };
    assert.deepEqual(await editor.problems(), []);
    assert.match((await editor.ask("hover", "LEV|ELS")).contents.value, /3/);
    assert.deepEqual(await editor.places("definition", "LEV|ELS"), ["defines:3 LEVELS"]);
    save(project["curio.toml"].replace("LEVELS", "LIVES"));
    assert.match((await editor.problems()).join(), /^part.asm:1 LEVELS: /);
    save(project["curio.toml"].replace("edition", "editon"));
    assert.match((await editor.problems()).join(), /curio.toml:2 .*unknown key 'editon'/);
    save(project["curio.toml"]);
    editor.open("curio.toml", project["curio.toml"], "toml");
    assert.deepEqual(await editor.problems(), []);
    editor.type("curio.toml", "\n\nclock = 0");
    assert.match((await editor.problems()).join(), /^curio.toml:3 .*'clock' must be/);
  }));

test("the language server asks an editor that can to watch the files, once", async () => {
  for (const dynamicRegistration of [true, false]) {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration } } };
    const work = async (editor: Editor) => {
      editor.notify("initialized", {});
      editor.notify("initialized", {});
      await editor.problems();
      const asked = editor.messages.filter(({ method }) => method === "client/registerCapability");
      const watchers = asked.flatMap(({ params }) => params.registrations[0].registerOptions.watchers);
      assert.deepEqual(watchers, dynamicRegistration ? [{ globPattern: "**/*" }] : []);
    };
    await Editor.with(project, work, { capabilities });
  }
});

test("the language server takes the options that editors add", () => {
  for (const words of [["--clientProcessId=12", "--stdio"], ["--clientProcessId", "12"]])
    assert.equal(spawnSync(curio, ["lsp", ...words], { input: "" }).stderr.toString(), "");
});

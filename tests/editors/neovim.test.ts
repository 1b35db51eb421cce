import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { curio, Folder, projectFile } from "./folder";

test("Neovim's own client works, when it is set up as the manual says", () => {
  const setup = /```lua\n(.*?)```/s.exec(fs.readFileSync(projectFile("docs/editors.md"), "utf8"))?.[1] ?? "";
  const folder = new Folder({
    "init.lua": setup,
    "game.srisc.asm": '.include "core"\n  gosub double\n  halt\n.include "part.asm"\n',
    "part.asm": "; Doubles r0.\ndouble: enter\n  add r0, r0, r0\n  return_with r0\n",
  });
  const env = { ...folder.environment, LANG: "C.UTF-8", PATH: `${path.dirname(curio)}:${process.env.PATH}` };
  const words = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", projectFile("tests/editors/neovim.lua")];
  const { status, stdout, stderr } = spawnSync("nvim", words, { cwd: folder.root, env, encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
  const seen = JSON.parse(stdout);
  assert.equal(seen.error, "dubble: unknown name 'dubble'; did you mean 'double'?");
  assert.match(seen.hover, /^double: at \d+ \(0x\w+\)\n.*\nDoubles r0.$/);
  assert.deepEqual(seen.references, [
    "game.srisc.asm:2 gosub double",
    "part.asm:2 double: enter",
    'part.asm:5 .byte "é😀", lo(double)',
  ]);
  assert.deepEqual(seen.outline, ["part.asm:2 [Function] double"]);
  assert.match(seen.signature, /^add register, register, register\n+First = second \+ third/);
  assert.equal(seen.completion, "double");
  assert.match(folder.read("game.srisc.asm"), /gosub twice\n/);
  assert.match(folder.read("part.asm"), /\ntwice: enter\n[^]*"é😀", lo\(twice\)\n$/);
  assert.equal(seen.definition, "core.asm .macro enter");
});

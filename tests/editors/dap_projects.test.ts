import assert from "node:assert/strict";
import { test } from "node:test";
import { Debugger } from "./debugger";

test("the adapter launches a folder, and notices a new source in it", () => {
  const files = { "game/main.c": "int more(void) __attribute__((weak));\nint main(void) {\n  volatile int found = more != 0;\n  return found;\n}\n" };
  const work = async (client: Debugger) => {
    await client.breakAt("game/main.c", { line: 4 });
    assert.equal(await client.move("continue"), "breakpoint main main.c:4");
    client.folder.write("game/more.c", "int lives = 7;\nint more(void) { return lives; }\n");
    await client.event("continued");
    await client.event("stopped");
    assert.equal(await client.value("lives"), "7");
  };
  return Debugger.with(files, work, { program: "game" });
});

test("one of a project's files stands for the project", () => {
  const files = { "src/more.c": "int lives = LIVES;\n", "main.c": "extern int lives;\nint main(void) {\n  return lives;\n}\n" };
  const toml = 'sources = ["main.c", "src/*.c"]\ndefines = { LIVES = 4 }';
  return Debugger.with({ ...files, "curio.toml": toml }, async (client) => assert.equal(await client.value("lives"), "4"));
});

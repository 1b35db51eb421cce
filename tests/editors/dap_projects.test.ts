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

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { Debugger } from "./debugger";
import { projectFile } from "./folder";

const game = `#include <curio.h>
struct enemy { int x; char name[4]; struct enemy* next; };
struct enemy enemies[300] = {{1, "Ann", &enemies[1]}, {2, "Bob", 0}};
int score;
int twice(int number);

int main(void) {
  for (int round = 1; round <= LAST; ++round) {
    score += twice(round);
    enemies[1].x = score;
  }
  return score;
}
`;
const twice = `int twice(int number) {
  volatile int doubled = number * 2;
  return doubled;
}
`;
const files = { "game.c": game, "twice.c": twice };
const args = ["twice.c", "-D", "LAST=3"];

test("C is stepped by line in both directions on each machine, and its exit code is told", async () => {
  for (const machine of ["srisc", "nvp", "ngaro"]) {
    const work = async (client: Debugger) => {
      await client.breakAt("game.c", { line: 9, condition: "round == 2" });
      assert.equal(await client.move("continue"), "breakpoint main game.c:9");
      assert.match(await client.move("stepIn"), /^step twice twice.c:[12]$/);
      assert.deepEqual((await client.calls()).slice(1), ["main game.c:9"]);
      assert.equal(await client.value("round + number", { frameId: 2 }).catch(() => "unknown"), "unknown");
      assert.equal(await client.value("round * 10", { frameId: 2 }), "20");
      assert.equal(await client.move("stepOut"), "step main game.c:9");
      assert.equal(await client.move("next"), "step main game.c:10");
      assert.equal(await client.value("score"), "6");
      assert.equal(await client.move("stepBack"), "step main game.c:9");
      assert.equal(await client.value("score"), "2");
      await client.breakAt("game.c");
      assert.match(await client.move("reverseContinue"), /^entry main game.c/);
      await client.ask("continue");
      assert.equal((await client.event("exited")).exitCode, 12);
    };
    await Debugger.with(files, work, { machine, args });
  }
});

test("variables open, change, and take data breakpoints; a save replays", () =>
  Debugger.with(
    files,
    async (client) => {
      await client.ask("setFunctionBreakpoints", { breakpoints: [{ name: "twice", hitCondition: "==2" }] });
      assert.match(await client.move("continue"), /^function breakpoint twice/);
      assert.equal((await client.variables(["Locals"])).number, "2");
      assert.deepEqual(await client.variables(["Locals"], 2), { round: "2" });
      assert.equal((await client.variables(["Globals", "enemies", "[0]", "next"])).name, '"Bob"');
      const page = await client.variables(["Globals", "enemies"], 1, { filter: "indexed", start: 298, count: 5 });
      assert.deepEqual(Object.keys(page), ["[298]", "[299]"]);
      assert.equal(await client.set(["Globals", "enemies", "[1]"], "name", '"Cy"'), '"Cy"');
      assert.equal(await client.set(["Locals"], "number", "score + 18"), "20");
      assert.equal(await client.value("enemies[0].next->name", { context: "hover" }), '"Cy"');
      await client.ask("setExpression", { expression: "enemies[2].x", value: "7" });
      await client.ask("setExpression", { expression: "r0", value: "r0" });

      const variablesReference = await client.reference(["Globals", "enemies", "[1]"]);
      const { dataId } = await client.ask("dataBreakpointInfo", { variablesReference, name: "x" });
      assert.equal(dataId, "enemies[1].x");
      await client.ask("setDataBreakpoints", { breakpoints: [{ dataId }] });
      assert.match(await client.move("continue"), /^data breakpoint main/);
      assert.equal(await client.value("enemies[1].x"), "42");
      await client.ask("setDataBreakpoints", { breakpoints: [] });

      await client.breakAt("game.c", 12);
      await client.move("continue");
      client.folder.write("twice.c", twice.replace("* 2", "* 3"));
      await client.event("stopped");
      assert.deepEqual([await client.calls(), await client.value("score")], [["main game.c:12"], "18"]);
    },
    { args },
  ));

test("text is output, a null pointer is an exception, and a compiler's errors refuse the launch", async () => {
  const source =
    '#include <stdio.h>\nint* nowhere;\nint main(void) {\n  printf("%d%%\\n", 5);\n  *nowhere = 1;\n  return 0;\n}\n';
  await Debugger.with({ "a.c": source }, async (client) => {
    await client.move("continue");
    assert.equal((await client.ask("exceptionInfo")).exceptionId, "fault");
    assert.equal((await client.calls()).at(-1), "main a.c:5");
    assert.equal(client.output("stdout"), "5%\n");
  });
  await Debugger.idle({ "a.c": "int main(void) { return {oops}; }" }, (client) =>
    assert.rejects(client.launch({ program: "a.c", headless: true }), /a.c:1:\d+: error/),
  );
});

test("names of C++ are resolved where the program is stopped, and a hover's at its own line", () =>
  Debugger.with({ "scopes.cpp": fs.readFileSync(projectFile("tests/faults/scopes.cc")) }, async (client) => {
    await client.breakAt("scopes.cpp", { line: 8, condition: "lives == 9 && by == 2" });
    assert.equal(await client.move("continue"), "breakpoint hurt scopes.cpp:8");
    assert.deepEqual(await client.variables(["Locals"]), { by: "2" });
    assert.deepEqual(await client.variables(["Globals", "mid", "Base"]), { b: "1" });
    assert.equal(await client.set(["Globals"], "hero::lives", "lives + 1"), "10");
    assert.equal(await client.value("(&mid)->b = 4", { context: "repl" }), "4");
    const hover = { context: "hover", frameId: 1, source: { path: client.folder.path("scopes.cpp") } };
    assert.equal(await client.value("lives", { ...hover, line: 4 }), "10");
    assert.equal(await client.value("lives", { ...hover, line: 8 }), "9");
  }));

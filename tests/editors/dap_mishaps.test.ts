import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { test } from "node:test";
import { Debugger } from "./debugger";
import { eventually, Folder, projectFile } from "./folder";

const files = { "a.srisc.asm": fs.readFileSync(projectFile("tests/samples/srisc.asm"), "utf8") };

test("malformed, unknown and untimely messages get errors, and the adapter goes on", () =>
  Debugger.idle({ ...files, "bad.kram.asm": "oops {_reason}" }, async (client) => {
    await assert.rejects(client.ask("launch", { program: "a.srisc.asm" }), /'initialize' comes first/);
    await client.initializeRequest();
    for (const message of ["noise\r\n\r\n", Buffer.from("{"), [], { type: "request", seq: "one" }])
      client.sendRaw(message);
    const refusals = [
      ["initialize", {}, /has come before/],
      ["dance", {}, /no request 'dance'/],
      ["attach", {}, /cannot attach/],
      ["stackTrace", {}, /no program/],
      ["restart", {}, /no program has been launched/],
      ["launch", {}, /'program' is missing/],
      ["launch", { program: "none.kram.asm" }, /none.kram.asm: .*no such file/],
      ["launch", { program: "bad.kram.asm" }, /bad.kram.asm:1:1: error/],
      ["launch", { program: "a.srisc.asm", machine: "z80" }, /z80/],
      ["launch", { program: "a.srisc.asm", headless: "yes" }, /'headless' must be true or false/],
      ["launch", { program: "a.srisc.asm", args: ["--help"] }, /only the options of 'curio run'/],
      ["launch", { program: "a.srisc.asm", input: "none.input" }, /none.input/],
      ["launch", { program: "a.srisc.asm", input: "/dev/stdin" }, /not a regular file/],
      ["launch", { program: "a.srisc.asm" }, /launch with "headless": true/],
    ] as const;
    for (const [command, given, reason] of refusals) await assert.rejects(client.ask(command, given), reason);
    assert.equal(client.output("stderr").match(/^curio: a message/gm)?.length, 4);
    await client.ask("launch", { program: "a.srisc.asm", headless: true });
    await assert.rejects(client.ask("launch", { program: "a.srisc.asm" }), /launched already/);
    await assert.rejects(client.ask("next"), /'configurationDone' comes first/);
    await client.ask("configurationDone");
    await assert.rejects(client.ask("next"), /notStopped/);
    client.folder.write("a.srisc.asm", "oops");
    await assert.rejects(client.ask("restart"), /error/);
    assert.match(await client.move("pause"), /^pause/);
  }));

test("every request is answered once, whatever its arguments and the program's state", () =>
  Debugger.with(files, async (client) => {
    const commands =
      `continue pause next stepIn stepOut stepBack reverseContinue stackTrace scopes variables setVariable
      setExpression evaluate exceptionInfo readMemory writeMemory disassemble source loadedSources threads setBreakpoints
      setFunctionBreakpoints setInstructionBreakpoints setDataBreakpoints dataBreakpointInfo breakpointLocations`.split(
        /\s+/,
      );
    const numbers =
      `frameId variablesReference start count offset instructionOffset instructionCount sourceReference line
      endLine bytes levels startFrame`.split(/\s+/);
    const texts = "name value expression memoryReference instructionReference data dataId condition hitCondition".split(
      " ",
    );
    let seed = 17;
    const pick = <Item>(items: Item[]): Item => items[(seed = (seed * 48271) % 0x7fffffff) % items.length];
    const members = (): object =>
      Object.fromEntries([
        ...numbers.map((name) => [name, pick([1, 1, 1, 2, 3, 0, -1, 9999, 2 ** 32, -1e300, undefined])]),
        ...texts.map((name) => [
          name,
          pick(["r1", "pc", "0x10", "0xffffffff", "start", "[0]", "AAAA", "", "%s{", 5, undefined]),
        ]),
      ]);
    const source = { path: client.folder.path("a.srisc.asm") };
    await client.ask("setExceptionBreakpoints", { filters: ["fault"] });
    for (let round = 0; round < 30; ++round) {
      const burst = Array.from({ length: 10 }, () =>
        client.ask(pick(commands), { ...members(), source, breakpoints: [members()] }),
      );
      await Promise.allSettled([...burst, client.ask(pick(["pause", "pause", "restart"]))]);
    }
    const answered = client.messages.filter(({ type }) => type === "response").map((response) => response.request_seq);
    assert.equal(new Set(answered).size, answered.length);
    assert.ok(client.messages.filter(({ success }) => success).length > 100);
  }));

/** Returns the processes that have a folder as their home. */
function processesIn(folder: Folder): string[] {
  return fs.readdirSync("/proc").filter((id) => {
    try {
      return fs.readFileSync(`/proc/${id}/environ`, "utf8").includes(`HOME=${folder.home}\0`);
    } catch {
      return false;
    }
  });
}

test("it opens no socket", () =>
  Debugger.with(files, async (client) => {
    const folder = `/proc/${client.adapter.pid}/fd`;
    const sockets = fs.readdirSync(folder).map((number) => fs.readlinkSync(`${folder}/${number}`));
    // Node makes the three standard streams of sockets.
    assert.equal(new Set(sockets.filter((name) => name.startsWith("socket:"))).size, 3);
  }));

test("a client that vanishes leaves no process: idle, running, stopped, or while the compiler hangs", async () => {
  const states: ((client: Debugger) => Promise<unknown>)[] = [
    (client) => client.initializeRequest(),
    (client) => client.begin({ program: "a.srisc.asm" }),
    (client) => client.begin({ program: "a.srisc.asm", stopOnEntry: true }),
    async (client) => {
      execFileSync("mkfifo", [client.folder.path("never.h")]);
      client.begin({ program: "a.c" }).catch(() => undefined);
      await eventually(() => processesIn(client.folder).length > 2);
    },
  ];
  const ways: ((client: Debugger) => unknown)[] = [
    (client) => client.adapter.stdin.end("Content-Length: 9\r\n\r\n{"),
    (client) => client.adapter.stdout.destroy(),
    (client) => client.adapter.kill("SIGTERM"),
    (client) => client.disconnectRequest(),
  ];
  for (const reach of states) {
    for (const vanish of ways) {
      const client = new Debugger(new Folder({ ...files, "a.c": '#include "never.h"\n' }));
      await reach(client);
      await vanish(client);
      const [status, signal] = await client.ended;
      assert.ok(status === 0 || signal === "SIGTERM");
      await eventually(() => processesIn(client.folder).length === 0);
      assert.deepEqual(
        fs.readdirSync(client.folder.home).filter((name) => name.startsWith("curio")),
        [],
      );
    }
  }
});

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { Debugger } from "./debugger";
import { eventually, projectFile } from "./folder";

const name = "game.srisc.asm";
const game = `        .include "console"
        .include "parts/sums.asm"
.macro bump register
        addi register, register, 1
        put register, score
.endm
start:  loadi r1, 0
.round: bump r1

        move r0, r1
        gosub double
        if_lti r1, 5, .round
        print "\\e[31mdoné\\e[0m\\n"
        halt
score:  .word 0
table:  .byte 1, 2, 3
`;
const sums = `        jump start
double: enter
        add r0, r0, r0
        return_with r0
`;
const files = { [name]: game, "parts/sums.asm": sums };
const at = (line: number) => `start ${name}:${line}`;

test("the client's own sequence reaches a breakpoint, and the program runs to its end", () =>
  Debugger.idle(files, async (client) => {
    const path = client.folder.path("parts/sums.asm");
    await client.hitBreakpoint({ program: client.folder.path(name), headless: true }, { path, line: 3 });
    assert.deepEqual(await client.calls(), ["double sums.asm:3", at(11)]);
    await client.breakAt(path);
    await client.ask("continue");
    assert.equal((await client.event("exited")).exitCode, 0);
    await client.event("terminated");
    assert.equal(client.output("stdout"), "doné\n");
  }));

test("breakpoints may come before the launch, and one on the first instruction stops it", () =>
  Debugger.idle({ "a.kram.asm": "\nMOV $A 0\nSYSCALL\n" }, async (client) => {
    await client.initializeRequest({ adapterID: "curio", linesStartAt1: false, columnsStartAt1: false });
    const [early] = await client.breakAt("a.kram.asm", 0);
    assert.equal(early.verified, false);
    await client.ask("configurationDone");
    await client.ask("launch", { program: "a.kram.asm", headless: true });
    const { breakpoint } = await client.event("breakpoint");
    assert.deepEqual([breakpoint.id, breakpoint.verified, breakpoint.line], [early.id, true, 1]);
    assert.deepEqual((await client.event("stopped")).hitBreakpointIds, [early.id]);
    assert.deepEqual(
      (await client.frames()).map(({ line, column }) => [line, column]),
      [[1, 0]],
    );
  }));

test("steps go over, into and out of lines, macros and routines, and back again", () =>
  Debugger.with(files, async (client) => {
    assert.match((await client.calls())[0], /sums.asm:1$/);
    const moves = [
      ["next", at(7)],
      ["next", at(8)],
      ["stepIn", `macro bump ${name}:4`],
      ["next", `macro bump ${name}:5`],
      ["stepOut", at(10)],
      ["next", at(11)],
      ["stepIn", "double sums.asm:2"],
      ["next", "double sums.asm:3"],
      ["stepBack", "double sums.asm:2"],
      ["stepOut", at(12)],
      ["stepBack", at(11)],
      ["stepBack", at(10)],
    ];
    for (const [move, place] of moves) assert.equal(await client.move(move), `step ${place}`, move);
    await assert.rejects(client.ask("stepOut"), /no call to step out of/);
    const steps = async () => parseInt(await client.value("steps"));
    const before = await steps();
    for (const move of ["stepIn", "next", "stepIn", "stepBack"])
      await client.move(move, { granularity: "instruction" });
    assert.equal(await steps(), before + 2);
  }));

test("a library's source comes through a request, and takes breakpoints", () =>
  Debugger.with(files, async (client) => {
    const functions = [{ name: "print_string" }, { name: "prnit_string" }];
    const [, wrong] = (await client.ask("setFunctionBreakpoints", { breakpoints: functions })).breakpoints;
    assert.match(wrong.message, /did you mean 'print_string'/);
    assert.match(await client.move("continue"), /^function breakpoint print_string srisc\/lib\/console.asm:/);
    const [{ source, line }, caller] = await client.frames();
    assert.equal(caller.line, 13);
    const { content } = await client.ask("source", { source, sourceReference: source.sourceReference });
    assert.equal(content, fs.readFileSync(projectFile("roms/srisc/lib/console.asm"), "utf8"));
    await client.ask("setBreakpoints", { source, breakpoints: [{ line: line + 1 }] });
    assert.match(await client.move("continue"), new RegExp(`^breakpoint .*console.asm:${line + 1}$`));
    await client.ask("setBreakpoints", { source, breakpoints: [] });
    client.folder.write("copy/srisc/lib/console.asm", content);
    await client.breakAt("copy/srisc/lib/console.asm", line + 2);
    assert.match(await client.move("continue"), new RegExp(`^breakpoint .*console.asm:${line + 2}$`));
    assert.ok((await client.ask("loadedSources")).sources.length > 3);
  }));

test("breakpoints move to code, have conditions, counts and logs, and stop in macros", () =>
  Debugger.with(files, async (client) => {
    const problems = await client.breakAt(name, 99, { line: 10, condition: "r9" }, { line: 10, hitCondition: "x" });
    assert.deepEqual(
      problems.map(({ verified, message }) => verified || message.slice(0, 14)),
      ["there is no co", "unknown name '", "a hit count is"],
    );
    assert.deepEqual(
      (await client.breakAt(name, 3)).map(({ line }) => line),
      [4],
    );
    const log = { line: 12, logMessage: "{r1} gave {r0} {{%s}} {[-9]}" };
    const [moved] = await client.breakAt(name, { line: 9, condition: "word[score] == 2" }, log);
    assert.equal(moved.line, 10);
    assert.equal(await client.move("continue"), `breakpoint ${at(10)}`);
    assert.match(client.output("console"), /^1 gave 2 \{%s\} <.*outside memory>\n$/);
    await client.breakAt(name, { line: 5, hitCondition: "2" });
    assert.equal(await client.move("continue"), `breakpoint macro bump ${name}:5`);
    assert.equal(await client.value("r1"), "4");
    const source = { path: client.folder.path(name) };
    const { breakpoints } = await client.ask("breakpointLocations", { source, line: 3, endLine: 10 });
    assert.deepEqual(
      breakpoints.map(({ line }: { line: number }) => line),
      [4, 5, 7, 8, 10],
    );
  }));

test("a breakpoint above a macro does not move into it", () =>
  Debugger.with({ "a.kram.asm": "; Here.\n.macro m\n MOV $A 0\n.endm\n MOV $B 0\n m\n" }, async (client) => {
    assert.equal((await client.breakAt("a.kram.asm", 1))[0].line, 5);
  }));

test("each form of hit count picks its hits", () =>
  Debugger.with(files, async (client) => {
    const forms = { "3": "345", ">=4": "45", "> 4": "5", "==2": "2", "<3": "12", "<=1": "1", "%2": "24" };
    await client.breakAt(
      name,
      ...Object.keys(forms).map((form) => ({ line: 10, hitCondition: form, logMessage: `${form}:{r1}` })),
    );
    await client.ask("continue");
    await client.event("terminated");
    const lines = client
      .output("console")
      .split("\n")
      .map((line) => line.split(":"));
    for (const [form, hits] of Object.entries(forms))
      assert.equal(lines.flatMap(([which, hit]) => (which === form ? hit : [])).join(""), hits, form);
  }));

test("data and instruction breakpoints stop it in both directions", () =>
  Debugger.with(files, async (client) => {
    const variablesReference = await client.reference(["Data"]);
    const { dataId, canPersist } = await client.ask("dataBreakpointInfo", { variablesReference, name: "score" });
    assert.equal(canPersist, true);
    assert.equal((await client.ask("dataBreakpointInfo", { name: "score" })).dataId, dataId);
    const placeOf = async (given: object) => (await client.ask("dataBreakpointInfo", given)).dataId;
    assert.deepEqual([await placeOf({ name: "word[16]" }), await placeOf({ name: "r1" })], ["0x10..0x13", null]);
    assert.equal(await placeOf({ name: "0x20", asAddress: true, bytes: 2 }), "0x20..0x21");
    const registers = await client.reference(["Registers"]);
    assert.equal((await client.ask("dataBreakpointInfo", { variablesReference: registers, name: "r1" })).dataId, null);
    await client.ask("setDataBreakpoints", { breakpoints: [{ dataId, accessType: "write", condition: "r1 > 2" }] });
    for (const [move, score] of [
      ["continue", "3"],
      ["continue", "4"],
      ["reverseContinue", "3"],
    ]) {
      assert.equal(await client.move(move), `data breakpoint ${at(10)}`);
      assert.equal(await client.value("word[score]"), score);
    }
    await client.ask("setDataBreakpoints", { breakpoints: [] });
    const instructionReference = (await client.frames())[0].instructionPointerReference;
    await client.ask("setInstructionBreakpoints", { breakpoints: [{ instructionReference, offset: 4 }] });
    assert.equal(await client.move("reverseContinue"), `instruction breakpoint ${at(11)}`);
    assert.equal(await client.value("r1"), "2");
    await client.ask("setInstructionBreakpoints", { breakpoints: [] });
    assert.match(await client.move("reverseContinue"), /^entry .*sums.asm:1$/);
  }));

test("registers, data and memory can be read and changed", () =>
  Debugger.with(files, async (client) => {
    assert.deepEqual(await client.variables(["Data"]), { score: "0", table: "{1, 2, 3}" });
    assert.equal(await client.set(["Registers"], "r2", "-2"), "4294967294 (0xfffffffe, signed -2)");
    assert.equal(await client.set(["Registers"], "r2", "43 (0xfffffffe, signed -2)"), "43 (0x2b)");
    assert.equal(await client.set(["Data", "table"], "[1]", "r2 - 34"), "9");
    await assert.rejects(client.set(["Data", "table"], "[1]", "256"), /does not fit/);
    await client.ask("setExpression", { expression: "sp", value: "sp - 4" });
    await assert.rejects(client.ask("setExpression", { expression: "1 ? r1 : r2", value: "4" }), /only a register/);
    assert.equal(await client.value("word[score] = 7", { context: "repl" }), "7");
    assert.match(await client.value("score", { context: "hover" }), /, which holds 7$/);

    const { memoryReference } = await client.ask("evaluate", { expression: "table" });
    await client.ask("writeMemory", { memoryReference, offset: 2, data: "/w==" });
    const { data } = await client.ask("readMemory", { memoryReference, offset: -4, count: 7 });
    assert.deepEqual([...Buffer.from(data, "base64")], [7, 0, 0, 0, 1, 9, 255]);
    const beyond = await client.ask("readMemory", { memoryReference: "0xffffff00", count: 9 });
    assert.deepEqual([beyond.data, beyond.unreadableBytes], ["", 9]);
    assert.equal(client.messages.filter(({ event }) => event === "stopped").length, 1);
  }));

test("Ngaro has stacks and cells, and several instructions to a line", () =>
  Debugger.with({ "a.ngaro.asm": "lit 5 lit -6 call sum\nspin: jump spin\nsum: + return\n" }, async (client) => {
    assert.equal(await client.move("stepIn"), "step sum a.ngaro.asm:3");
    assert.deepEqual(await client.variables(["Stacks"]), { data: "{-6, 5}", address: "{5}" });
    await client.set(["Stacks", "data"], "[1]", "8");
    await client.move("next");
    assert.equal(await client.value("data[0]"), "2");
    await client.ask("writeMemory", { memoryReference: "0x1", offset: 1, data: "AQ==" });
    assert.equal(await client.value("[1]"), "261 (0x105)");
  }));

test("a routine's local variables go by their short names", () =>
  Debugger.with(
    { "a.ngaro.asm": '.include "variables"\nlit 4 call f\nlit 9 call f\nf: take .n\n return\n' },
    async (client) => {
      await client.breakAt("a.ngaro.asm", { line: 5, condition: "[.n] == 9" });
      await client.move("continue");
      assert.match(await client.value(".n", { context: "hover", frameId: 1 }), /which holds 9$/);
      assert.deepEqual(await client.variables(["Data"]), { "f.n": "9" });
    },
  ));

test("on every machine it steps, pauses, disassembles and sets each register and device", async () => {
  for (const machine of ["316", "kram", "ngaro", "nvp", "srisc", "retro11"]) {
    const source = fs.readFileSync(projectFile(`tests/samples/${machine.replace("11", "")}.asm`));
    const work = async (client: Debugger) => {
      const [start] = await client.calls();
      await client.move("next");
      assert.equal(await client.move("stepBack"), `step ${start}`);
      await client.move("next");
      const [{ instructionPointerReference: memoryReference, line }] = await client.frames();
      const { instructions } = await client.ask("disassemble", {
        memoryReference,
        instructionOffset: -20,
        instructionCount: 23,
      });
      assert.deepEqual([instructions.length, instructions[0].presentationHint], [23, "invalid"]);
      assert.deepEqual([instructions[20].address, instructions[20].line], [memoryReference, line]);
      assert.notEqual(instructions[19].instruction, "??");
      for (const scope of (await client.ask("scopes", { frameId: 1 })).scopes) {
        for (const [field, value] of Object.entries(await client.variables([scope.name])))
          if (!value.startsWith("{")) assert.equal(await client.set([scope.name], field, value), value, field);
      }
      await client.ask("continue");
      await assert.rejects(client.ask("stackTrace"), /notStopped/);
      assert.match(await client.move("pause"), /^pause/);
    };
    await Debugger.with({ "a.asm": source }, work, { machine });
  }
});

test("a fault is an exception, from which it can go back, or on to the end", async () => {
  const faulty = { "a.kram.asm": "MOV $B 0\nDIV $A $B\nMOV $A 0\nSYSCALL\n" };
  await Debugger.with(faulty, async (client) => {
    await assert.rejects(client.ask("exceptionInfo"), /not stopped at a fault/);
    assert.match(await client.move("continue"), /^exception .* a.kram.asm:2$/);
    assert.match((await client.ask("exceptionInfo")).description, /division by zero/);
    assert.match(await client.move("stepBack"), /:1$/);
    await client.move("continue");
    await client.ask("continue");
    assert.equal((await client.event("exited")).exitCode, 1);
  });
  await Debugger.with(faulty, async (client) => {
    await client.ask("setExceptionBreakpoints", { filters: [] });
    await client.ask("continue");
    await client.event("terminated");
    assert.match(client.output("stderr"), /a.kram.asm:2: .*division by zero/);
  });
});

test("it can stay at the end, and NVP's bp pauses it", () =>
  Debugger.with(
    { "a.nvp.asm": "loadc r0 1\nbp\nloadc r0 2\nhalt\n" },
    async (client) => {
      assert.match(await client.move("continue"), /^pause .*:3$/);
      assert.match(await client.move("continue"), /^end /);
      assert.match(await client.move("stepBack"), /^step /);
    },
    { stopOnExit: true },
  ));

test("a label that has a register's name is shown beside it", () =>
  Debugger.with({ "a.kram.asm": "PEEK $A x\nx: .byte 40\n" }, async (client) => {
    assert.equal(await client.value("x", { context: "hover" }), "0; the label holds 40 (0x28)");
  }));

const counter = `start:  MOV $B 0
frame:  PEEK $X 0xFF05
        ADD $B 1
        MOV $B $A
        POKE $A 0xFF00
        JMP frame
`;

test("saving while stopped replays to the same frame, and breakpoints follow their lines", () =>
  Debugger.with({ "a.kram.asm": counter }, async (client) => {
    const [{ id }] = await client.breakAt("a.kram.asm", { line: 4, condition: "frames >= 5" });
    await client.move("continue");
    client.folder.write("a.kram.asm", "oops\n");
    await eventually(() => client.output("stderr").includes("a.kram.asm:1:1: error"));
    client.folder.write("a.kram.asm", `; New.\n${counter.replace("ADD $B 1", "ADD $B 2")}`);
    const { breakpoint } = await client.event("breakpoint");
    assert.deepEqual([breakpoint.id, breakpoint.line], [id, 5]);
    assert.equal((await client.event("stopped")).description, "Replayed to frame 5 on the new code");
    assert.deepEqual([await client.calls(), await client.value("a")], [["frame a.kram.asm:5"], "12 (0xc)"]);

    // VS Code sends the new lines as it saves, which may be before Curio has noticed.
    client.folder.write("a.kram.asm", `\n\n\n${counter}`);
    await client.breakAt("a.kram.asm", 6);
    await client.event("stopped");
    assert.equal(await client.move("continue"), "breakpoint frame a.kram.asm:6");
  }));

test("a restart plays the script again and keeps the breakpoints, and the launch takes any option of run", () =>
  Debugger.with(
    { "a.kram.asm": counter, "keys.input": "3 type x\n" },
    async (client) => {
      await client.breakAt("a.kram.asm", { line: 3, condition: "x == 'x'" });
      for (let round = 0; round < 2; ++round) {
        await client.move("continue");
        assert.equal(await client.value("frames"), "3");
        assert.equal(await client.move("restart"), "entry start a.kram.asm:1");
      }
      await client.ask("terminate");
      await client.event("terminated");
      assert.equal(JSON.parse(client.folder.read("end.json")).steps, 0);
    },
    { input: "keys.input", args: ["--report", "end.json"] },
  ));

test("the program may be named by one of its parts, be a bare ROM, or be bundled", async () => {
  await Debugger.with(files, (client) => client.move("next"), { program: "sums.asm", cwd: "parts" });
  await Debugger.with({ "a.kram": Buffer.of(0x40, 0x01) }, async (client) => {
    assert.deepEqual(await client.calls(), ["0x0000"]);
    assert.equal((await client.breakAt("a.kram.asm", 1))[0].verified, false);
  });
  await Debugger.with({}, async (client) => assert.ok((await client.frames())[0].source.sourceReference > 0), {
    program: "316/snake",
  });
});

test("the guest waits for an editor that reads slowly, so no text is lost", () =>
  Debugger.with(
    {
      "a.srisc.asm":
        "loadi r1, 1600000\nloadi r2, 1\nloadi r3, 'x'\ngo: store r3, r0, -4\nsub r1, r1, r2\nbranch r1, end\njump go\nend: jump end",
    },
    async (client) => {
      await client.ask("continue");
      client.adapter.stdout.pause();
      setTimeout(() => client.adapter.stdout.resume(), 300);
      await client.event("terminated");
      assert.equal(client.output("stdout").length, 1_600_000);
    },
  ));

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { test } from "node:test";
import { Debugger } from "./debugger";
import { projectFile } from "./folder";

const unitSizes = { "316": 1, kram: 1, ngaro: 4, nvp: 1, srisc: 1 };

test("on every machine, an offset in bytes means the same place in each request", async () => {
  for (const [machine, unitSize] of Object.entries(unitSizes)) {
    const work = async (client: Debugger) => {
      const [{ instructionPointerReference: memoryReference }] = await client.frames();
      const [first, second] = (await client.ask("disassemble", { memoryReference, instructionCount: 2 })).instructions;
      const offset = first.instructionBytes.split(" ").length * unitSize;
      const { instructions } = await client.ask("disassemble", { memoryReference, offset, instructionCount: 1 });
      assert.deepEqual(instructions, [second], machine);
      const read = await client.ask("readMemory", { memoryReference, offset, count: unitSize });
      assert.equal(read.address, second.address, machine);
      const { breakpoints } = await client.ask("setInstructionBreakpoints", {
        breakpoints: [{ instructionReference: memoryReference, offset }],
      });
      assert.equal(breakpoints[0].instructionReference, second.address, machine);
    };
    await Debugger.with({ "a.asm": fs.readFileSync(projectFile(`tests/samples/${machine}.asm`)) }, work, { machine });
  }
});

const files = { "a.ngaro.asm": "nop lit 5\nlit score !\nspin: jump spin\nscore: .word 0\n" };

test("on Ngaro, no breakpoint goes into the middle of a cell", () =>
  Debugger.with(files, async (client) => {
    const { breakpoints } = await client.ask("setInstructionBreakpoints", {
      breakpoints: [{ instructionReference: "0x0", offset: 1 }],
    });
    assert.deepEqual([breakpoints[0].verified, /middle of a cell/.test(breakpoints[0].message)], [false, true]);
  }));

test("for Visual Studio Code, the difference of two addresses is an offset", () =>
  Debugger.idle(files, async (client) => {
    await client.initializeRequest({ adapterID: "curio", clientID: "vscode", pathFormat: "path" });
    await client.ask("launch", { program: "a.ngaro.asm", headless: true, stopOnEntry: true });
    await client.ask("configurationDone");
    await client.event("stopped");
    const [{ instructionPointerReference: start }] = await client.frames();
    const { instructions } = await client.ask("disassemble", { memoryReference: start, instructionCount: 3 });
    const offset = Number(instructions[2].address) - Number(start);
    await client.ask("setInstructionBreakpoints", { breakpoints: [{ instructionReference: start, offset }] });
    assert.match(await client.move("continue"), /^instruction breakpoint .*:2$/);
    assert.equal((await client.frames())[0].instructionPointerReference, instructions[2].address);

    const { memoryReference } = await client.ask("evaluate", { expression: "score" });
    await client.ask("writeMemory", { memoryReference: start, offset: Number(memoryReference), data: "Bw==" });
    assert.equal(await client.value("[score]"), "7");
    const { dataId } = await client.ask("dataBreakpointInfo", { name: memoryReference, asAddress: true, bytes: 4 });
    await client.ask("setDataBreakpoints", { breakpoints: [{ dataId }] });
    assert.match(await client.move("continue"), /^data breakpoint/);
  }));

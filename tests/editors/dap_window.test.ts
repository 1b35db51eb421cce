import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { Debugger } from "./debugger";
import { eventually, Folder } from "./folder";

const echo = "start: PEEK $A 0xFF05\n POKE $A 0xFF00\n CMP $A 0\n BEQ start\n MOV $A 0\n SYSCALL\n";
const files = { "echo.kram.asm": echo };

/** Runs a test on a display of its own. */
async function onScreen(
  work: (folder: Folder, xdotool: (...words: string[]) => string, stop: () => void) => Promise<void>,
) {
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x720x24"]);
  const folder = new Folder(files);
  folder.environment.ASAN_OPTIONS = "detect_leaks=0"; // X11 and D-Bus keep some memory for good.
  folder.environment.DISPLAY = `:${(await once(server.stdout, "data")).toString().trim()}`;
  const xdotool = (...words: string[]) => {
    try {
      return execFileSync("xdotool", words, { env: folder.environment, encoding: "utf8", stdio: "pipe" });
    } catch {
      return "";
    }
  };
  await work(folder, xdotool, () => server.kill()).finally(() => server.kill());
}

const window = ["search", "--onlyvisible", "--name", "echo.kram.asm - Curio"];

test("the game runs in the window, whose keys reach the guest and move the editor too", () =>
  onScreen((folder, xdotool) =>
    Debugger.idle(folder, async (client) => {
      await client.begin({ program: "echo.kram.asm", headless: undefined });
      await client.breakAt("echo.kram.asm", 5);
      await eventually(() => xdotool(...window) !== "");
      xdotool(...window, "windowfocus", "--sync");
      xdotool("key", "F5");
      assert.equal((await client.event("stopped")).reason, "pause");
      xdotool("key", "F5");
      await client.event("continued");
      xdotool("key", "q");
      assert.equal((await client.event("stopped")).reason, "breakpoint");
      assert.equal(await client.value("a"), "113 (0x71)");
      await client.ask("restart");
      xdotool("key", "ctrl+q");
      await client.event("terminated");
      await eventually(() => xdotool(...window) === "");
    }),
  ));

test("a picture stays when its program halts", () =>
  onScreen((folder) =>
    Debugger.idle(folder, async (client) => {
      folder.write("dot.kram.asm", '.include "game"\n open_screen 16, 16\n next_frame\n MOV $A 0\n SYSCALL\n');
      await client.begin({ program: "dot.kram.asm", headless: false });
      assert.equal((await client.event("stopped")).reason, "end");
    }),
  ));

test("the window goes with the client, and the adapter with the display", () =>
  onScreen(async (folder, xdotool, stop) => {
    for (const loses of ["client at once", "client", "display"]) {
      const client = new Debugger(folder);
      const begun = client.begin({ program: "echo.kram.asm", headless: false });
      await (loses === "client at once" ? client.event("initialized") : begun);
      if (loses === "display") stop();
      else client.adapter.stdin.end();
      begun.catch(() => undefined);
      assert.deepEqual(await client.ended, [0, null]);
      assert.equal(xdotool(...window), "");
      if (loses === "display") await client.event("terminated");
    }
  }));

// ./dev bench lsp. docs/speed.md has the method.
import * as fs from "node:fs";
import { Editor } from "./editor";
import { Folder, projectFile } from "./folder";

const requests = ["hover", "signatureHelp", "completion", "definition", "references", "rename", "documentSymbol"];

async function millisecondsFor(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The time to the first errors, and then for each request the median time from a change to its answer. */
async function measure(folder: Folder, name: string): Promise<number[]> {
  const editor = new Editor(folder);
  await editor.request("initialize", { rootUri: folder.uri("."), capabilities: {} });
  const text = `${folder.read(name)}\nprobe_here: .word probe_here\n`;
  const times = [await millisecondsFor(() => (editor.open(name, text), editor.diagnostics()))];
  for (const method of requests) {
    const rounds = [];
    for (let round = 0; round < 9; ++round) {
      const ask = () => editor.ask(method, ".word |probe_here", { newName: "probe_there" });
      editor.type(name, `${text}; ${method} ${round}\n`);
      // A rename assembles once more to check itself, and nobody asks for one between two keys.
      if (method === "rename") await editor.diagnostics();
      rounds.push(await millisecondsFor(ask));
    }
    times.push(rounds.sort((first, second) => first - second)[4]);
  }
  editor.server.stdin.end();
  return times;
}

async function main(): Promise<void> {
  const folder = new Folder();
  fs.cpSync(projectFile("roms"), folder.root, { recursive: true });
  const names = fs.readdirSync(folder.root, { recursive: true }).map(String);
  const columns = ["open", ...requests];
  console.log(`\n${"Language server, ms".padEnd(26)}${columns.join("  ")}`);
  for (const name of names.filter((each) => /^\w+\/\w+\.\w+\.asm$/.test(each)).sort()) {
    const times = await measure(folder, name);
    console.log(name.padEnd(26) + times.map((time, at) => time.toFixed(0).padStart(columns[at].length)).join("  "));
  }
}

void main();

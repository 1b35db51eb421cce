// The build runs this to add the generated files to FOLDER, and pack it. METAFILE is esbuild's list of what it bundled.
import { createVSIX } from "@vscode/vsce";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { grammarOf } from "./grammar";
import { grammarFileOf, manifestOf } from "./manifest";
import { noticesOf } from "./notices";
import type { Words } from "./words";

const [wordsFile, metafile, version, folder, vsix] = process.argv.slice(2);
if (!wordsFile || !metafile || !version || !folder || !vsix)
  throw new Error("usage: pack WORDS METAFILE VERSION FOLDER VSIX");

const machines = JSON.parse(readFileSync(wordsFile, "utf8")) as Words[];
const { inputs } = JSON.parse(readFileSync(metafile, "utf8")) as { inputs: object };
const json = (value: object): string => JSON.stringify(value, null, 2) + "\n";
const files = new Map([
  ["package.json", json(manifestOf(machines, version))],
  ["ThirdPartyNotices.txt", noticesOf(Object.keys(inputs))],
  ...machines.map((words) => [grammarFileOf(words.id), json(grammarOf(words))] as const),
]);
for (const [name, text] of files) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}
// In a terminal, vsce's own command would ask the registry for a newer version of itself.
void createVSIX({ cwd: folder, packagePath: vsix, dependencies: false, allowMissingRepository: true });

// What the target curio_vscode has made.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Words } from "../../frontend/editors/vscode/words";

export const sourceFolder = process.env.CURIO_SOURCE_FOLDER ?? ".";
export const binaryFolder = process.env.CURIO_BINARY_FOLDER ?? "build";
export const stage = join(binaryFolder, "vscode");

export function readJson(...path: string[]) {
  return JSON.parse(readFileSync(join(...path), "utf8"));
}

export const machines: Words[] = readJson(binaryFolder, "vscode-work/words.json");

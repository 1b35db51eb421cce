// Collects the licences of the packages that are bundled into the extension.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
    name: string;
    version: string;
  };
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} is bundled, but has no licence file`);
  const rule = "=".repeat(79);
  return `${rule}\n${name} ${version}\n${rule}\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
}

/** Returns the licences of the npm packages that these files of a bundle come from. */
export function noticesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const heading = "The extension contains code from the following works, each under its own licence.\n";
  return [heading, ...[...folders].sort().map(noticeOf)].join("\n");
}

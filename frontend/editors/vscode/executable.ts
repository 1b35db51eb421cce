// Finds a program by its path or on the PATH.
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Returns the program that a setting names. No relative path counts, since it could lead into an untrusted workspace. */
export function findExecutable(name: string, searchPath = process.env["PATH"] ?? ""): string | undefined {
  const candidates = name.includes("/")
    ? [name.startsWith("~/") ? join(homedir(), name.slice(2)) : name]
    : searchPath.split(delimiter).map((folder) => join(folder, name));
  return candidates.find((file) => isAbsolute(file) && isExecutable(file));
}

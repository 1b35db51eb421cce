// The file in which a visitor carries a game's saved data. docs/formats.md describes it.

import type { Items } from "./storage";

export interface SavedFile {
  identity: string;
  title: string;
  machine: string;
  items: Items;
}

const format = "Curio saved data";
const version = 1;
const largestFile = 128 << 20;
const savedDataSize = 4096;

export function encodeSavedFile({ items, ...game }: SavedFile): Blob {
  const packed = Object.fromEntries([...items].map(([name, value]) => [name, btoa(value)]));
  return new Blob([JSON.stringify({ format, version, ...game, items: packed })], { type: "application/json" });
}

function fieldsOf(value: unknown): Map<string, unknown> {
  return new Map(typeof value === "object" && value !== null ? Object.entries(value) : []);
}

function itemOf(name: string, packed: unknown): string {
  const damaged = new Error("it is damaged");
  if (!/^(saved|disk|image-[0-9a-f]{16})$/.test(name) || typeof packed !== "string") throw damaged;
  let value: string;
  try {
    value = atob(packed);
  } catch {
    throw damaged;
  }
  if (name === "saved" && value.length > savedDataSize) throw damaged;
  return value;
}

/** Throws an Error that says what is wrong with the file. */
export async function decodeSavedFile(file: Blob): Promise<SavedFile> {
  if (file.size > largestFile) throw new Error("it is larger than 128 MiB");
  const fields = fieldsOf(await new Response(file).json().catch(() => null));
  if (fields.get("format") !== format) throw new Error("it is not saved data from a Curio page, or it has been changed");
  if (fields.get("version") !== version) throw new Error("it is from a newer Curio");
  const items = new Map([...fieldsOf(fields.get("items"))].map(([name, packed]) => [name, itemOf(name, packed)]));
  if (items.size === 0) throw new Error("it holds nothing");
  const text = (name: string): string => String(fields.get(name)).slice(0, 200);
  return { identity: text("identity"), title: text("title"), machine: text("machine"), items };
}

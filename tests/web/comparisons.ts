// Runs the comparisons of engines.cpp in a browser.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import type { Page } from "playwright-core";
import type { Engines } from "./engines";
import { builtFile } from "./visitor";

declare const engines: Engines;

export async function loadEngines(page: Page): Promise<void> {
  await page.goto("about:blank");
  await page.addScriptTag({ path: builtFile("tests/web/engines.js") });
  await page.evaluate((module) => engines.load(module), fs.readFileSync(builtFile("tests/web/engines.wasm"), "base64"));
}

export function mean(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number) / numbers.length;
}

/** Throws if the engines differ on a random program. Returns the mean share of the programs' steps that ran natively. */
export async function compareRandomPrograms(page: Page, firstSeed: number, count: number, rounds: number): Promise<number> {
  const lines = execFileSync(builtFile("tests/curio_random_programs"), [String(firstSeed), String(count)], { maxBuffer: 1 << 28 });
  const programs = lines.toString().trim().split("\n").map((line) => Buffer.from(line, "hex").toString("base64"));
  return mean(await page.evaluate(([cases, times]) => engines.compare(cases, times), [programs, rounds] as const));
}

/** Throws unless each conformance case ends as expected. Returns the steps that each has run natively. */
export function runConformanceCases(page: Page, lines: string[]): Promise<number[]> {
  return page.evaluate((cases) => engines.conform(cases), lines.map(btoa));
}

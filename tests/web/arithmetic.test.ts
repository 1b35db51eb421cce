import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { projectFile, type Report, type Visitor } from "./visitor";
import { visits } from "./visits";

/** Plays a program in C to its end in a page. */
async function exitCodeInPage(visitor: Visitor, ...words: string[]): Promise<number | undefined> {
  await visitor.play(...words, "--clock", "120000000");
  const report: Report & { exit_code?: number } = await visitor.page.evaluate(async () => {
    await curio.pause();
    await curio.advance(1000);
    return curio.report();
  });
  return report.exit_code;
}

const angles = `#define CURIO_EDITION 2
#include <curio.h>
#include <math.h>
typedef union { unsigned bits; float real; } Number;
int main(void) {
  unsigned sum = 0;
  for (unsigned count = 0, bits = 0; count < 200000; ++count, bits += 0x9E3779B9) {
    const Number large = {bits};
    const float small = (float)(int)bits / 1e8f;
    const Number results[] = {{.real = sinf(large.real)}, {.real = cosf(small)}, {.real = atan2f(small, 3)}};
    for (int index = 0; index < 3; ++index) sum = 31 * sum + results[index].bits;
    sum += get_sine(count, bits) + get_angle(count, (int)bits >> 14);
  }
  return sum >> 1;
}`;

visits("the arithmetic unit in a page", (visit) => {
  visit("gives the host's bits, on edge values and millions of others", async (visitor) => {
    const source = projectFile("tests/c/programs/arithmetic.c");
    const native = path.join(visitor.folder, "native");
    execFileSync("gcc", ["-ffp-contract=off", source, "-o", native, "-lm"]);
    const total = /total (\d+)/.exec(execFileSync(native).toString());
    assert.ok(total);
    assert.equal(await exitCodeInPage(visitor, source, "-D", "CARD"), Number(total[1]));
  });

  visit("gives the command line's sines and arc tangents", async (visitor) => {
    const source = visitor.write("angles.c", angles);
    const expected: Report & { exit_code?: number } = visitor.headlessReport(source);
    assert.ok(expected.exit_code);
    assert.equal(await exitCodeInPage(visitor, source), expected.exit_code);
  });
});

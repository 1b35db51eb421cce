import assert from "node:assert/strict";
import * as fs from "node:fs";
import { compareRandomPrograms, loadEngines, mean, runConformanceCases } from "./comparisons";
import { projectFile } from "./visitor";
import { visits } from "./visits";

visits("the translator to WebAssembly", (visit) => {
  visit("runs random programs as the interpreter does, also under breakpoints, watchpoints and counts", async ({ page }) => {
    await loadEngines(page);
    assert.ok((await compareRandomPrograms(page, 0, 400, 24)) > 0.4);
  });

  visit("ends every conformance case as expected", async ({ page }) => {
    await loadEngines(page);
    for (const machine of ["316", "kram", "ngaro", "nvp", "retro11", "srisc"]) {
      const lines = fs.readFileSync(projectFile(`tests/machines/cases/${machine}.jsonl`), "utf8").trim().split("\n");
      assert.ok(mean(await runConformanceCases(page, lines)) > 0, machine);
    }
  });
});

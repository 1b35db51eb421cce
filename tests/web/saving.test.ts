import assert from "node:assert/strict";
import type { Visitor } from "./visitor";
import { fillStorage, pressCounter, score, visits } from "./visits";

const plainCounter = pressCounter.replace("save_best", "save_number");

function stored(visitor: Visitor, name: string): Promise<string | null> {
  return visitor.page.evaluate((item) => localStorage.getItem(`curio/${document.body.dataset.identity}/${item}`), name);
}

/** Notebook's status bar is green only when it says "Saved". */
function saysSaved(visitor: Visitor): Promise<boolean> {
  return visitor.page.evaluate(() => {
    const [red, green] = document.querySelector("canvas")?.getContext("2d")?.getImageData(2, 470, 1, 1).data ?? [];
    return green > 2 * red;
  });
}

async function download(visitor: Visitor, selector: string): Promise<string> {
  const [file] = await Promise.all([visitor.page.waitForEvent("download"), visitor.click(selector)]);
  await file.saveAs(`${visitor.folder}/kept.json`);
  return visitor.read("kept.json").toString();
}

function offer(visitor: Visitor, text: string): Promise<void> {
  return visitor.page.setInputFiles("#chooser", { name: "<b>kept.json", mimeType: "text/plain", buffer: Buffer.from(text) });
}

visits("what a page saves", (visit) => {
  for (const place of ["a server", "a disk", "a server without locks"]) {
    visit(`from ${place}, a second tab overwrites nothing, and can take over`, async (visitor) => {
      const file = visitor.export(visitor.write("count.srisc.asm", plainCounter));
      const address = place === "a disk" ? file : await visitor.serve("game.html");
      if (place.endsWith("locks")) await visitor.page.context().addInitScript("delete Navigator.prototype.locks");
      const first = await visitor.openTab(address);
      await visitor.frames();
      const second = await visitor.openTab(address);
      await visitor.frames();
      visitor.page = first;
      assert.equal(await score(visitor, 9), 9);
      visitor.page = second;
      await visitor.until("localStorage.getItem(`curio/${document.body.dataset.identity}/saved`) === '\\t'");
      await visitor.holdTimers();
      assert.equal(await score(visitor, 1), 1);
      await visitor.frames(100);
      await visitor.page.evaluate(() => elapse(60_000));
      assert.match(await visitor.textOf("[role=status]"), /saved data was not written: the game is open in another tab/);
      assert.equal(await stored(visitor, "saved"), "\x09");

      await visitor.click("#take-over");
      await visitor.page.evaluate(() => elapse(1000));
      await visitor.agree();
      await visitor.until("warning.hidden");
      assert.equal(await score(visitor, 1), 10);
      visitor.page = first;
      await visitor.until("!warning.hidden");
      assert.equal(await score(visitor, 3), 12);
      visitor.page = second;
      assert.equal(await stored(visitor, "saved"), "\x0A");
    });
  }

  visit("a lone tab owns the storage, however slowly its browser grants the lock", async (visitor) => {
    await visitor.page.addInitScript(() => {
      const request = navigator.locks.request.bind(navigator.locks) as (...all: unknown[]) => Promise<unknown>;
      const late = (...all: unknown[]) => new Promise((resume) => setTimeout(resume, 1000)).then(() => request(...all));
      Object.assign(navigator.locks, { request: late });
    });
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    await score(visitor, 1);
    assert.equal(await stored(visitor, "saved"), "\x01");
  });

  visit("a word that Forth saves in a second tab leaves the first tab's alone, and can be downloaded", async (visitor) => {
    visitor.export("ngaro/forth");
    const address = await visitor.serve("game.html");
    const images = () => visitor.page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes("image")));
    const first = await visitor.openTab(address);
    const second = await visitor.openTab(address);
    await second.keyboard.type(": two 2 ; save\n");
    await visitor.frames(60);
    assert.deepEqual(await images(), []);
    visitor.page = first;
    await first.keyboard.type(": one 1 ; save\n");
    await visitor.frames(60);
    assert.equal((await images()).length, 1);
    visitor.page = second;
    assert.match(await visitor.textOf("[role=status]"), /image was not written/);
    const [image] = Object.values<string>(JSON.parse(await download(visitor, "#rescue")).items);
    assert.ok(atob(image).includes("t\0\0\0w\0\0\0o\0\0\0"));
  });

  visit("Notebook says Saved only in the tab that saves, and a tab that is left alone saves what it has", async (visitor) => {
    visitor.export("nvp/notebook");
    const address = await visitor.serve("game.html");
    const first = await visitor.openTab(address);
    await visitor.openTab(address);
    await visitor.frames(10);
    await visitor.page.keyboard.type("Dear diary");
    await visitor.frames(10);
    assert.deepEqual([await saysSaved(visitor), await stored(visitor, "disk")], [false, null]);
    await first.close();
    await visitor.until("refresh(30), warning.hidden");
    await visitor.frames();
    assert.ok(await saysSaved(visitor));
    assert.match((await stored(visitor, "disk")) ?? "", /Dear diary/);

    await visitor.page.keyboard.type(", again");
    await visitor.frames(4);
    await visitor.page.keyboard.down("F6");
    await visitor.frames(3);
    assert.match(await visitor.textOf("[role=alert]"), /Not saved: the disk is rewound/);
    await visitor.page.keyboard.up("F6");
    await visitor.frames();
    assert.equal(await saysSaved(visitor), false);
  });

  visit("in storage that is full, a save that fits is made, and one that does not waits for room", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    await score(visitor, 1);
    await fillStorage(visitor);
    await visitor.reload();
    assert.equal(await score(visitor, 1), 2);
    assert.deepEqual([await stored(visitor, "saved"), await visitor.textOf("[role=status]")], ["\x02", ""]);
    await visitor.play(visitor.write("other.srisc.asm", pressCounter));
    await score(visitor, 3);
    assert.match(await visitor.textOf("[role=status]"), /storage is full/);
    assert.equal(await visitor.page.isVisible("#dismiss"), false);
    await visitor.page.evaluate(() => localStorage.clear());
    await visitor.frames(70);
    assert.deepEqual([await stored(visitor, "saved"), await visitor.textOf("[role=status]")], ["\x03", ""]);
  });

  visit("no run of quick clicks or keys erases saved data or restarts a game that has been played", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    await visitor.frames(9);
    await visitor.click("#restart");
    await visitor.until("curio.report().then((report) => (window.frame = report.frames)), window.frame === 0");
    await score(visitor, 2);
    await visitor.holdTimers();
    for (const selectors of [["#restart"], ["#help", "#erase"]]) {
      for (const selector of selectors) await visitor.click(selector);
      await visitor.click("#yes");
      await visitor.page.keyboard.press("Enter");
      await visitor.page.evaluate("question.close(), about.close()");
      assert.deepEqual([(await visitor.frames(0)).frames, await stored(visitor, "saved")], [6, "\x02"]);
    }
    await visitor.click("#restart");
    await visitor.page.evaluate(() => elapse(1000));
    await visitor.agree();
    assert.equal((await visitor.frames(0)).frames, 0);
  });

  visit("saved data is downloaded and loaded again, and a wrong file changes nothing", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    await score(visitor, 4);
    await visitor.click("#help");
    const kept = await download(visitor, "#download");
    const fields = { format: "Curio saved data", version: 1, title: "count", machine: "srisc", items: { saved: "BA==" } };
    assert.deepEqual(JSON.parse(kept), { ...fields, identity: await visitor.page.evaluate("document.body.dataset.identity") });
    await visitor.page.evaluate(() => localStorage.clear());
    await visitor.reload();
    await score(visitor, 1);
    for (const [text, cause] of [
      [kept.slice(0, -5), "not saved data"], ["", "not saved data"], ["null", "not saved data"],
      [JSON.stringify({ ...fields, version: 2 }), "a newer Curio"], [JSON.stringify({ ...fields, machine: "nvp" }), "another machine"],
      [JSON.stringify({ ...fields, items: { "../muted": "" } }), "damaged"], [JSON.stringify({ ...fields, items: { saved: "?" } }), "damaged"],
      [JSON.stringify({ ...fields, items: { saved: "A".repeat(6000) } }), "damaged"], [JSON.stringify({ ...fields, items: 5 }), "holds nothing"],
      [JSON.stringify({ ...fields, items: { "image-0123456789abcdef": "" } }), "another version"],
    ]) {
      await visitor.page.evaluate("notice.hidden = true");
      await offer(visitor, text);
      await visitor.until("!notice.hidden");
      assert.match(await visitor.textOf("#notice"), new RegExp(`^Cannot load <b>kept.json: .*${cause}`));
    }
    assert.equal(await stored(visitor, "saved"), "\x01");
    await offer(visitor, `\uFEFF${JSON.stringify({ ...fields, title: "Other" }, null, 2).replaceAll("\n", "\r\n")}\r\n`);
    await visitor.until("question.open");
    assert.match(await visitor.textOf("#question-text"), /another game, "Other"/);
    await visitor.agree();
    await visitor.until("Object.values(localStorage).includes('\\x04')");
    assert.equal(await score(visitor, 0), 4);
  });

  visit("a file with a damaged disk is refused before it replaces the notebook", async (visitor) => {
    await visitor.play("nvp/notebook");
    await visitor.page.keyboard.type("mine");
    await visitor.frames(20);
    await offer(visitor, JSON.stringify({ format: "Curio saved data", version: 1, machine: "nvp", items: { disk: "AQAAAAE=" } }));
    await visitor.until("!notice.hidden");
    assert.match(await visitor.textOf("#notice"), /the stored disk/);
    assert.match((await stored(visitor, "disk")) ?? "", /mine/);
  });
});

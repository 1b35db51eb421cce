import assert from "node:assert/strict";
import { phone } from "./visitor";
import { fillStorage, pressCounter, score, visits } from "./visits";

visits("a running page", (visit) => {
  visit("has 60 frames a second on any display, and none while it is hidden", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    let before = (await visitor.frames()).frames;
    for (const hertz of [30, 50, 60, 75, 144, 240]) {
      const { frames } = await visitor.frames(2 * hertz, hertz);
      assert.ok(Math.abs(frames - before - 120) <= 1, `${frames - before} frames at ${hertz} Hz`);
      before = frames;
    }
    for (const hidden of [true, false]) {
      await visitor.page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, hidden);
      assert.equal((await visitor.frames(30)).frames, before + (hidden ? 0 : 30));
    }
  });

  visit("keeps a best score through a rewind and a reload, apart from another game's", async (visitor) => {
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    assert.equal(await score(visitor, 5), 5);
    await visitor.page.keyboard.down("F6");
    assert.equal((await visitor.frames(4)).registers.r1, 2);
    await visitor.page.keyboard.up("F6");
    assert.equal(await score(visitor, 1), 3);
    await visitor.reload();
    assert.equal(await score(visitor, 0), 5);
    await visitor.play(visitor.write("other.srisc.asm", pressCounter));
    assert.equal(await score(visitor, 1), 1);
    await visitor.play(visitor.write("count.srisc.asm", `${pressCounter}\n.word 1 ; A new version.`));
    assert.equal(await score(visitor, 0), 5);
    for (const selector of ["#help", "#erase"]) await visitor.click(selector);
    await visitor.agree();
    await visitor.until("localStorage.length === 1");
    await visitor.reload();
    assert.equal(await score(visitor, 0), 0);
    await visitor.play("other.srisc.asm");
    assert.equal(await score(visitor, 0), 1);
  });

  visit("is played by touch, and finds what format 1 stored", async (visitor) => {
    await visitor.play("srisc/blocks");
    assert.equal(await visitor.page.evaluate(() => document.body.dataset.identity), "4c9dd2adb5df1adb");
    await visitor.play(visitor.write("count.srisc.asm", pressCounter));
    await visitor.page.evaluate(() => localStorage.setItem(`curio/${document.body.dataset.identity}/saved`, "\xFE\x01"));
    await visitor.reload();
    assert.equal(await score(visitor, 2, () => visitor.tap("[data-button=a]")), 512);
  }, phone);

  visit("keeps a disk and a saved image", async (visitor) => {
    const picture = () => visitor.page.evaluate(() => document.querySelector("canvas")?.toDataURL());
    for (const [name, keys] of [["nvp/notebook", "Dear diary"], ["ngaro/forth", ": twice dup + ;\nsave\n"]]) {
      await visitor.play(name, "--peek", "0:30000");
      const fresh = [await visitor.frames(60), await picture()];
      await visitor.page.keyboard.type(keys);
      await visitor.frames(200);
      await visitor.reload();
      assert.notDeepEqual([(await visitor.frames(60)), await picture()], fresh, name);
      await visitor.page.evaluate(() => localStorage.clear());
      await visitor.reload();
      assert.deepEqual([await visitor.frames(60), await picture()], fresh, name);
    }
  });

  visit("plays the command line's samples, from the first gesture on", async (visitor) => {
    const game = visitor.write("tune.srisc.asm",
      '.include "game"\nplay_music tune\nagain: next_frame\njump again\ntune: .tune "c/64 e g"');
    visitor.call(game, "--headless", "--max-frames", "600", "--audio", "all.wav");
    await visitor.page.addInitScript(() => {
      const connect = AudioNode.prototype.connect as (to: AudioNode) => AudioNode;
      const ear = { loudest: 0, first: [] as number[] };
      Object.assign(window, { ear });
      Object.assign(AudioBufferSourceNode.prototype, {
        connect(this: AudioBufferSourceNode, to: AudioNode) {
          if (ear.first.length === 0) ear.first = Array.from(this.buffer?.getChannelData(0) ?? [], (level) => level * 32768);
          const analyser = new AnalyserNode(this.context, { fftSize: 32768 });
          const levels = new Float32Array(analyser.fftSize);
          this.onended = () => {
            analyser.getFloatTimeDomainData(levels);
            ear.loudest = Math.max(ear.loudest, ...levels);
          };
          connect.call(this, analyser);
          return connect.call(this, to);
        },
      });
    });
    await visitor.play(game);
    await visitor.frames();
    assert.equal(await visitor.page.evaluate("ear.first.length"), 0);
    await visitor.page.keyboard.press("x");
    await visitor.page.waitForFunction("refresh(ear.first.length === 0 ? 1 : 2), ear.loudest > 0.01", null, { polling: 250 });
    const heard = Int16Array.from(await visitor.page.evaluate<number[]>("ear.first"));
    assert.equal(heard.length, 800);
    assert.ok(visitor.read("all.wav").includes(Buffer.from(heard.buffer)));
  });

  visit("is heard through an iPhone's silent switch unless it is muted, and remembers that", async (visitor) => {
    await visitor.page.addInitScript(() => Object.assign(navigator, { audioSession: { type: "auto" } }));
    await visitor.play("kram/tower");
    const sound = () => visitor.page.evaluate("[navigator.audioSession.type, mute.ariaPressed]");
    await visitor.click("canvas");
    assert.deepEqual(await sound(), ["playback", "false"]);
    await visitor.click("#mute");
    await visitor.play("srisc/blocks");
    await visitor.click("canvas");
    assert.deepEqual(await sound(), ["ambient", "true"]);
    await visitor.click("#mute");
    assert.deepEqual(await sound(), ["playback", "false"]);
  });

  visit("with --no-rewind cannot be rewound, nor can a page of such a cartridge", async (visitor) => {
    visitor.call("export", visitor.write("count.srisc.asm", pressCounter), "--no-rewind", "-o", "count.png");
    for (const words of [["count.srisc.asm", "--no-rewind"], ["count.png"]]) {
      await visitor.play(...words);
      assert.equal(await score(visitor, 3), 3);
      await visitor.page.keyboard.down("F6");
      const { frames, registers } = await visitor.frames(4);
      await visitor.page.keyboard.up("F6");
      assert.deepEqual([frames, registers.r1, await visitor.page.isVisible("#rewind")], [12, 3, false]);
    }
  });

  visit("keeps a page of the author's that it replaces, but not an earlier export", async (visitor) => {
    visitor.write("game.html", "<p>Mine");
    for (const name of ["kram/primes", "kram/tower"]) visitor.export(name);
    assert.equal(visitor.read("game.html-1.bak").toString(), "<p>Mine");
    assert.throws(() => visitor.read("game.html-2.bak"), /ENOENT/);
  });

  visit("hands over its picture as a PNG", async (visitor) => {
    await visitor.play("316/hello");
    await visitor.frames(30);
    await visitor.click("#help");
    const [file] = await Promise.all([visitor.page.waitForEvent("download"), visitor.click("#save-picture")]);
    assert.equal(file.suggestedFilename(), `${await visitor.page.title()}.png`);
    await file.saveAs(`${visitor.folder}/saved.png`);
    assert.equal(`data:image/png;base64,${visitor.read("saved.png").toString("base64")}`, await visitor.page.evaluate("picture.toDataURL()"));
  });

  visit("runs in a sandboxed frame, which denies storage, and says so", async (visitor) => {
    visitor.export(visitor.write("count.srisc.asm", pressCounter));
    visitor.write("host.html", '<iframe sandbox="allow-scripts" src="game.html" width="400" height="300"></iframe>');
    await visitor.page.goto(visitor.addressOf("host.html"));
    const frame = visitor.page.frames()[1];
    await frame.evaluate(() => curio.ready.then(curio.pause));
    assert.match(await frame.locator("[role=status]").innerText(), /denies storage/);
    await frame.click("canvas");
    await visitor.page.keyboard.press("z");
    await frame.evaluate(() => curio.advance(3).then(curio.reset).then(() => curio.advance(1)));
    assert.equal((await frame.evaluate(() => curio.report())).registers.r1, 1);
  });

  visit("tells of storage that is full or damaged", async (visitor) => {
    await visitor.play("nvp/notebook");
    await fillStorage(visitor);
    await visitor.page.keyboard.type("lost");
    await visitor.frames(200);
    assert.match(await visitor.textOf("[role=status]"), /disk was not written: the browser's storage is full/);
    await visitor.page.evaluate(() => {
      localStorage.clear();
      localStorage.setItem(`curio/${document.body.dataset.identity}/disk`, "?");
    });
    await assert.rejects(visitor.page.evaluate(() => curio.reset()));
    assert.match(await visitor.textOf("[role=alert]"), /cannot run: .*disk/);
  });

  visit("shows a fault, and its title as text", async (visitor) => {
    const title = '</title><img src=x onerror="throw 1">&amp;';
    await visitor.play(visitor.write("bad.nvp.asm", `; About: ${title}\n; Controls: ${title}\n.byte 0`), "--title", title);
    assert.equal((await visitor.frames()).status, "fault");
    assert.match(await visitor.textOf("[role=alert]"), /^Fault: unknown instruction/);
    assert.deepEqual([await visitor.page.title(), await visitor.textOf("h1")], [title, title]);
    assert.equal(await visitor.page.locator("img").count(), 0);
  });

  visit("enlarges its picture by a whole number, without blurring it", async (visitor) => {
    await visitor.play("316/hello");
    await visitor.frames();
    const shown = await visitor.page.locator("canvas").evaluate((canvas) => {
      const { width, height, imageRendering } = getComputedStyle(canvas);
      return [width, height, imageRendering];
    });
    assert.deepEqual(shown, ["896px", "336px", "pixelated"]);
  }, { viewport: { width: 1000, height: 700 } });
});

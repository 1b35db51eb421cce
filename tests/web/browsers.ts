// Runs pages in any browser, without a driver: each page sends its result back, and then goes on to the next.

import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import * as path from "node:path";

/** Each takes an empty folder for the browser's own files, and gives the command without the address. */
export const browsers: Record<string, (profile: string) => string[]> = {
  Chromium: (profile) => ["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
    "--remote-debugging-port=0", `--user-data-dir=${profile}`],
  Firefox: (profile) => ["firefox-esr", "--headless", "--no-remote", "--profile", profile],
  WebKit: () => ["xvfb-run", "-a", "/usr/lib/x86_64-linux-gnu/webkit2gtk-4.1/MiniBrowser"],
};

/** `work` is the source of an async function, which runs at the end of the page. */
export interface Errand {
  html: string;
  work: string;
}

/** Returns what each errand's work has returned. Throws if one of them does. */
export async function runErrands(browser: string, errands: Errand[]): Promise<unknown[]> {
  const results: { value?: unknown; error?: string }[] = [];
  const server = createServer((request, response) => {
    const query = new URL(request.url ?? "", "http://localhost");
    const result = query.searchParams.get("result");
    if (query.pathname !== "/") return void response.writeHead(404).end();
    if (result !== null) results.push(JSON.parse(result) as object);
    const errand = errands.at(results.length);
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
    response.end(errand && `${errand.html}<script>(${errand.work})()
      .then((value) => ({ value }), (error) => ({ error: String(error) }))
      .then((result) => location.replace("/?result=" + encodeURIComponent(JSON.stringify(result))))</script>`);
    if (!errand) server.emit("finished");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const profile = fs.mkdtempSync(path.join(tmpdir(), "curio-browser-"));
  const [command, ...words] = browsers[browser](profile);
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const child = spawn(command, [...words, address], { stdio: "ignore", detached: true, env: { ...process.env, HOME: profile } });
  const exit = once(child, "exit");
  await Promise.race([once(server, "finished"), exit]);
  if (child.exitCode === null) process.kill(-(child.pid as number));
  await exit;
  server.close();
  server.closeAllConnections();
  fs.rmSync(profile, { recursive: true, maxRetries: 20 });
  const failure = results.find((result) => result.error !== undefined)?.error;
  if (failure !== undefined || results.length < errands.length) throw new Error(`${browser}: ${failure ?? "it has ended early"}`);
  return results.map((result) => result.value);
}

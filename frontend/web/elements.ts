// Small helpers that the page's modules share: finding elements, downloading, and turning bytes into text and back.

/** Returns an element of page.html, or throws. */
export function element<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has lost its ${id}`);
  return found;
}

export function button(id: string): HTMLButtonElement {
  return element(id, HTMLButtonElement);
}

/** Returns a `data-` attribute of the body, which `export` fills in. */
export function pageData(name: string): string {
  return document.body.dataset[name] ?? "";
}

let usesTouch = false;

/** Whether the visitor plays with fingers on the screen. */
export function isTouch(): boolean {
  return usesTouch;
}

export function setTouch(touch: boolean): void {
  usesTouch = touch;
  document.body.classList.toggle("touch", touch);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Hands the visitor a file. */
export function download(contents: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(contents), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Returns the bytes that an element holds as compressed base64. */
export async function unpack(id: string): Promise<Uint8Array> {
  const packed = bytesOf(atob(element(id, HTMLScriptElement).text));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Each character of the text is one byte. */
export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; ++index) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function textOf(bytes: Uint8Array): string {
  const piece = 8192; // A call takes only so many arguments.
  let text = "";
  for (let at = 0; at < bytes.length; at += piece) text += String.fromCharCode(...bytes.subarray(at, at + piece));
  return text;
}

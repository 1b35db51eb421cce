import { element } from "./elements";

type Names = Partial<Record<string, string>>;

/** Only Chromium tells what is printed on a key. */
interface LayoutNavigator {
  keyboard?: { getLayoutMap(): Promise<Map<string, string>> };
}

/** Replaces marks such as `{a}` by the name of the key, or of the button on a touch screen. */
export async function nameKeys(): Promise<void> {
  const hint = element("hint", HTMLParagraphElement);
  const texts = [...document.querySelectorAll(".controls, #pad-keys")].map((line) => [line, line.textContent ?? ""] as const);
  const keys: Names = { up: "Up", down: "Down", left: "Left", right: "Right", a: "Z", b: "X", select: "Right Shift", start: "Enter" };
  const pad: Names = { ...keys, a: "A", b: "B", select: "Select", start: "Start" };
  const write = (): void => {
    const isTouch = document.body.classList.contains("touch");
    for (const [line, text] of texts) {
      const names = isTouch && line.matches(".controls") ? pad : keys;
      const usual = line === hint && !isTouch ? "The pad is the arrows, {a}, {b} and {start}." : "";
      line.textContent = (text || usual).replace(/\{(\w+)\}/g, (mark, name: string) => (Object.hasOwn(names, name) && names[name]) || mark);
    }
  };
  write();
  addEventListener("touchend", write, { once: true });
  const layout = await (navigator as LayoutNavigator).keyboard?.getLayoutMap().catch(() => undefined);
  keys["a"] = layout?.get("KeyZ")?.toUpperCase() ?? "Z";
  keys["b"] = layout?.get("KeyX")?.toUpperCase() ?? "X";
  write();
}

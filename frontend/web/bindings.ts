// Which part of a controller is which button.

import { preference, setPreference } from "./browser_storage";
import { buttonNamed, type Button } from "./buttons";

/** A controller's button by its number, or an axis with its values at rest and when pushed. */
export type Source = { button: number } | { axis: number; rest: number; pushed: number };
export type Bindings = [Button, Source][];

const standardBindings: Bindings = [
  ["a", { button: 0 }], ["b", { button: 1 }], ["rewind", { button: 4 }], ["select", { button: 8 }], ["start", { button: 9 }],
  ["up", { button: 12 }], ["down", { button: 13 }], ["left", { button: 14 }], ["right", { button: 15 }],
  ["left", { axis: 0, rest: 0, pushed: -1 }], ["right", { axis: 0, rest: 0, pushed: 1 }],
  ["up", { axis: 1, rest: 0, pushed: -1 }], ["down", { axis: 1, rest: 0, pushed: 1 }],
];

/** A browser may report a D-pad as one axis: a hat, with eight directions from -1 to 1, which rests beyond them. */
function isHat(rest: number): boolean {
  return Math.abs(rest) > 1.05;
}

export function isActive(controller: Gamepad, source: Source, wasActive = false): boolean {
  if ("button" in source) return controller.buttons[source.button]?.pressed ?? false;
  const value = controller.axes[source.axis] ?? source.rest;
  if (isHat(source.rest)) return !isHat(value) && [0, 1, 7].includes(Math.round(Math.abs(value - source.pushed) * 3.5));
  // It takes more to press than to stay pressed, so that a stick near the edge does not flutter.
  return Math.sign(source.pushed - source.rest) * (value - source.rest) > (wasActive ? 0.3 : 0.5);
}

/** A controller's buttons and axes at one moment. */
export interface ControllerState {
  buttons: boolean[];
  axes: number[];
}

export function stateOf(controller: Gamepad): ControllerState {
  return { buttons: controller.buttons.map(({ pressed }) => pressed), axes: [...controller.axes] };
}

/** Returns the first button or axis that has been pushed since `before`, or null. */
export function pushedSince(controller: Gamepad, before: ControllerState): Source | null {
  const button = controller.buttons.findIndex(({ pressed }, index) => pressed && !before.buttons[index]);
  if (button >= 0) return { button };
  for (const [axis, pushed] of controller.axes.entries()) {
    const rest = before.axes[axis] ?? 0;
    if (isHat(rest) ? !isHat(pushed) : Math.abs(pushed - rest) > 0.6) return { axis, rest, pushed };
  }
  return null;
}

function parsedBindings(text: string): Bindings | null {
  try {
    return (JSON.parse(text) as Bindings).filter(([name, source]) => buttonNamed(name).length > 0 && ("button" in source || "axis" in source));
  } catch {
    return null;
  }
}

/** What the visitor has assigned, for each make of controller. */
export class Assignments {
  private readonly known = new Map<string, Bindings | null>();

  /** Returns null if neither the browser nor the visitor has given the layout. A guess would take a pedal at rest for a direction. */
  bindingsOf(controller: Gamepad): Bindings | null {
    if (!this.known.has(controller.id)) this.known.set(controller.id, parsedBindings(preference(`controller/${controller.id}`) ?? ""));
    return this.known.get(controller.id) ?? (controller.mapping === "" ? null : standardBindings);
  }

  /** Stores a controller's bindings, or forgets them if given null. */
  assign(id: string, bindings: Bindings | null): void {
    this.known.set(id, bindings);
    setPreference(`controller/${id}`, bindings && JSON.stringify(bindings));
  }
}

// Which part of a controller is which button.

import { preference, setPreference } from "./browser_storage";
import { buttonNamed, playerCount, type Button } from "./buttons";

/** A controller's button by its number, or an axis with its values at rest and when pushed. */
export type Source = { button: number } | { axis: number; rest: number; pushed: number };
export type Bindings = [Button, Source][];

const standardXAndY: Bindings = [["x", { button: 2 }], ["y", { button: 3 }]];
const standardBindings: Bindings = [
  ...standardXAndY,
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

/** Bindings that were made in a game without X and Y get the standard ones, unless those buttons are taken. */
function withXAndY(bindings: Bindings): Bindings {
  const isFree = ([name, source]: Bindings[number]): boolean =>
    !bindings.some(([bound, part]) => bound === name || JSON.stringify(part) === JSON.stringify(source));
  return [...bindings, ...standardXAndY.filter(isFree)];
}

function preferenceFor(make: string, player: number): string {
  return player === 0 ? `controller/${make}` : `controller-${String(player + 1)}/${make}`;
}

/** What the visitor has assigned, for each player and make of controller. The first player's choices also serve those who have made none. */
export class Assignments {
  private readonly known = new Map<string, Bindings | null>();

  /** Returns null if neither the browser nor the visitor has given the layout. A guess would take a pedal at rest for a direction. */
  bindingsOf(controller: Gamepad, player: number): Bindings | null {
    const assigned = this.stored(controller.id, player) ?? this.stored(controller.id, 0);
    if (controller.mapping === "") return assigned;
    return assigned ? withXAndY(assigned) : standardBindings;
  }

  assign(controller: Gamepad, player: number, bindings: Bindings): void {
    if (!this.bindingsOf(controller, 0)) this.store(controller.id, 0, bindings);
    this.store(controller.id, player, bindings);
  }

  forget(controller: Gamepad): void {
    for (let player = 0; player < playerCount; ++player) this.store(controller.id, player, null);
  }

  private stored(make: string, player: number): Bindings | null {
    const name = preferenceFor(make, player);
    if (!this.known.has(name)) this.known.set(name, parsedBindings(preference(name) ?? ""));
    return this.known.get(name) ?? null;
  }

  private store(make: string, player: number, bindings: Bindings | null): void {
    this.known.set(preferenceFor(make, player), bindings);
    setPreference(preferenceFor(make, player), bindings && JSON.stringify(bindings));
  }
}

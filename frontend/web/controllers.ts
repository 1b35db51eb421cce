import type { Button, Buttons } from "./buttons";

/** By their numbers in the browsers' standard layout. */
const controllerButtons: [number, Button][] = [
  [0, "a"], [1, "b"], [4, "rewind"], [8, "select"], [9, "start"], [12, "up"], [13, "down"], [14, "left"], [15, "right"],
];
const stickWays: [axis: number, sign: number, Button][] = [[0, -1, "left"], [0, 1, "right"], [1, -1, "up"], [1, 1, "down"]];

function connectedControllers(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    return []; // A page that embeds this one may forbid them.
  }
}

/** Controllers send no events, so they are read at each refresh. */
export class Controllers {
  private held: Button[] = [];

  constructor(
    private readonly buttons: Buttons,
    private readonly onPress: () => void,
  ) {}

  poll(): void {
    const held: Button[] = [];
    for (const controller of connectedControllers()) {
      for (const [index, button] of controllerButtons) if (controller?.buttons[index]?.pressed) held.push(button);
      // It takes more to press than to stay pressed, so that a stick near the edge does not flutter.
      for (const [axis, sign, button] of stickWays) {
        if (sign * (controller?.axes[axis] ?? 0) > (this.held.includes(button) ? 0.3 : 0.5)) held.push(button);
      }
    }
    if (held.length > this.held.length) this.onPress();
    this.buttons.hold("controllers", (this.held = held));
  }
}

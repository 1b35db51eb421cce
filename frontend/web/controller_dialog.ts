import { isActive, stateOf, pushedSince, type Assignments, type Bindings, type ControllerState } from "./bindings";
import { padLabels, type Button } from "./buttons";
import type { Dialogs } from "./dialogs";
import { button, element } from "./elements";
import { pageOptions } from "./page_options";
import type { Seats } from "./seats";
import type { UsedControls } from "./used_controls";

/** Asks for each button in turn. The controller that answers first is the one that is being set up. */
export class ControllerDialog {
  private readonly dialog = element("assigning", HTMLDialogElement);
  private readonly prompt = element("assigning-prompt", HTMLParagraphElement);
  private readonly restingStates = new Map<number, ControllerState>();
  private chosen: Gamepad | null = null;
  private bindings: Bindings = [];
  private wanted: [Button, string][] = [];
  private step = 0;

  constructor(
    private readonly dialogs: Dialogs,
    private readonly assignments: Assignments,
    private readonly seats: Seats,
    private readonly used: UsedControls,
    private readonly connected: () => Gamepad[],
  ) {
    button("assign").addEventListener("click", () => this.open());
    button("skip").addEventListener("click", () => this.next());
    button("forget").addEventListener("click", () => {
      for (const controller of connected()) assignments.forget(controller);
      dialogs.closeAll();
    });
  }

  open(): void {
    this.restingStates.clear();
    this.chosen = null;
    this.bindings = [];
    this.wanted = [...padLabels].filter(([name]) => this.used.isOnPad(name));
    if (pageOptions.canRewind) this.wanted.push(["rewind", "Rewind"]);
    this.step = 0;
    this.dialogs.show("assigning");
    this.poll();
  }

  poll(): void {
    if (!this.dialog.open) return;
    const controllers = this.connected().filter(({ index }) => index === (this.chosen?.index ?? index));
    for (const controller of controllers) this.listenTo(controller);
    const [, label = ""] = this.wanted[this.step] ?? [];
    const text = controllers.length > 0 ? `Press what should be ${label}.` : "Connect a controller, and press any of its buttons.";
    if (this.prompt.textContent !== text) this.prompt.textContent = text;
    const player = this.chosen && this.used.usesPlayers ? this.seats.playerOf(this.chosen) : null;
    element("assigning-title", HTMLHeadingElement).textContent = player === null ? "Controller" : `Player ${String(player + 1)}'s controller`;
  }

  private listenTo(controller: Gamepad): void {
    const rest = this.restingStates.get(controller.index) ?? stateOf(controller);
    this.restingStates.set(controller.index, rest);
    // A browser shows a controller only once a button is down. That button can be chosen after its release.
    rest.buttons = rest.buttons.map((wasDown, index) => wasDown && controller.buttons[index]?.pressed === true);
    const [name] = this.wanted[this.step] ?? [];
    const source = pushedSince(controller, rest);
    if (!name || !source || this.bindings.some(([, bound]) => isActive(controller, bound, true))) return;
    this.chosen = controller;
    this.bindings.push([name, source]);
    this.next();
  }

  private next(): void {
    if (++this.step < this.wanted.length) return;
    if (this.chosen) this.assignments.assign(this.chosen, this.seats.playerOf(this.chosen) ?? 0, this.bindings);
    this.dialogs.closeAll();
  }
}

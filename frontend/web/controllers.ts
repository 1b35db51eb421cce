import { Assignments, isActive } from "./bindings";
import type { Button, Buttons } from "./buttons";
import { ControllerDialog } from "./controller_dialog";
import type { Dialogs } from "./dialogs";
import type { Lines } from "./lines";

function connectedControllers(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((controller) => controller !== null);
  } catch {
    return []; // A page that embeds this one may forbid them.
  }
}

/** Controllers send no events, so they are read at each refresh. */
export class Controllers {
  private readonly assignments = new Assignments();
  private readonly dialog: ControllerDialog;
  private readonly offered = new Set<string>();
  private held: Button[] = [];

  constructor(
    private readonly buttons: Buttons,
    private readonly dialogs: Dialogs,
    private readonly lines: Lines,
    private readonly onPress: () => void,
  ) {
    this.dialog = new ControllerDialog(dialogs, this.assignments, connectedControllers);
  }

  poll(): void {
    this.dialog.poll();
    const held = this.dialogs.isOpen ? [] : connectedControllers().flatMap((controller) => this.heldBy(controller));
    if (held.length > this.held.length) this.onPress();
    this.buttons.hold("controllers", (this.held = held));
  }

  private heldBy(controller: Gamepad): Button[] {
    const bindings = this.assignments.bindingsOf(controller);
    if (!bindings && !this.offered.has(controller.id)) {
      this.offered.add(controller.id);
      this.lines.showNotice("The browser does not know this controller's buttons.", { label: "Assign them", action: () => this.dialog.open() });
    }
    return (bindings ?? []).filter(([name, source]) => isActive(controller, source, this.held.includes(name))).map(([name]) => name);
  }
}

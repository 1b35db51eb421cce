import { Assignments, isActive } from "./bindings";
import { playerCount, type Button, type Buttons } from "./buttons";
import { ControllerDialog } from "./controller_dialog";
import type { Dialogs } from "./dialogs";
import { Flag } from "./engine";
import type { Lines } from "./lines";
import type { Player } from "./player";
import { Seats } from "./seats";
import type { UsedControls } from "./used_controls";

function connectedControllers(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((controller) => controller !== null);
  } catch {
    return []; // A page that embeds this one may forbid them.
  }
}

/** Controllers send no events, so they are read at each refresh. */
export class Controllers {
  onPress = (): void => undefined;
  private readonly assignments = new Assignments();
  private readonly seats = new Seats();
  private readonly dialog: ControllerDialog;
  private readonly offered = new Set<string>();
  /** What each controller holds, by its index. */
  private readonly held = new Map<number, Button[]>();

  constructor(
    private readonly player: Player,
    private readonly buttons: Buttons,
    private readonly dialogs: Dialogs,
    private readonly lines: Lines,
    private readonly used: UsedControls,
  ) {
    this.dialog = new ControllerDialog(dialogs, this.assignments, this.seats, used, connectedControllers);
  }

  poll(): void {
    const connected = connectedControllers();
    const wasTaken = Array.from({ length: playerCount }, (_, player) => this.seats.isTaken(player));
    this.seats.follow(connected);
    this.dialog.poll();
    for (const index of this.held.keys()) {
      if (!connected.some((controller) => controller.index === index)) this.hold(index, [], 0);
    }
    for (const [player, before] of wasTaken.entries()) {
      if (this.seats.isTaken(player) !== before) this.announce(player, !before);
    }
    for (const controller of connected) {
      // A fifth controller has no player. It still feeds the one pad of a game that does not ask about players.
      const player = this.seats.playerOf(controller);
      const isIgnored = this.dialogs.isOpen || (player === null && this.player.is(Flag.HasPlayers));
      this.hold(controller.index, isIgnored ? [] : this.heldBy(controller, player ?? 0), player ?? 0);
    }
  }

  private announce(player: number, isThere: boolean): void {
    if (player > 0) this.player.setJoined(player, isThere);
    if (this.used.usesPlayers) this.lines.showNotice(`Player ${String(player + 1)}'s controller is ${isThere ? "connected" : "disconnected"}.`);
  }

  private hold(index: number, held: Button[], player: number): void {
    if (held.length > (this.held.get(index)?.length ?? 0)) this.onPress();
    this.held.set(index, held);
    this.buttons.hold(`controller ${String(index)}`, held, player);
  }

  private heldBy(controller: Gamepad, player: number): Button[] {
    const bindings = this.assignments.bindingsOf(controller, player);
    if (!bindings && !this.offered.has(controller.id)) {
      this.offered.add(controller.id);
      this.lines.showNotice("The browser does not know this controller's buttons.", { label: "Assign them", action: () => this.dialog.open() });
    }
    const before = this.held.get(controller.index) ?? [];
    return (bindings ?? []).filter(([name, source]) => isActive(controller, source, before.includes(name))).map(([name]) => name);
  }
}

import { playerCount } from "./buttons";

/** A player's controller, or the one that the player had last. */
interface Seat {
  make: string;
  index: number;
  isTaken: boolean;
}

function isSame(seat: Seat, controller: Gamepad): boolean {
  return seat.make === controller.id && seat.index === controller.index;
}

/** How well a seat suits a new controller. It takes the seat of one that has left only if no other is free. */
function fitOf(seat: Seat | null, controller: Gamepad): number {
  if (!seat) return 2;
  if (seat.isTaken) return 0;
  if (isSame(seat, controller)) return 4;
  return seat.make === controller.id ? 3 : 1;
}

/** Which player has which controller. A controller keeps its player while others come and go, and gets the same one back if it returns. */
export class Seats {
  private readonly seats = Array<Seat | null>(playerCount).fill(null);

  follow(connected: Gamepad[]): void {
    for (const seat of this.seats) {
      if (seat) seat.isTaken &&= connected.some((controller) => isSame(seat, controller));
    }
    for (const controller of connected.filter((candidate) => this.playerOf(candidate) === null)) {
      const fits = this.seats.map((seat) => fitOf(seat, controller));
      const best = Math.max(...fits);
      if (best > 0) this.seats[fits.indexOf(best)] = { make: controller.id, index: controller.index, isTaken: true };
    }
  }

  isTaken(player: number): boolean {
    return this.seats[player]?.isTaken ?? false;
  }

  /** Returns null for a fifth controller. */
  playerOf(controller: Gamepad): number | null {
    const player = this.seats.findIndex((seat) => seat?.isTaken && isSame(seat, controller));
    return player < 0 ? null : player;
  }
}

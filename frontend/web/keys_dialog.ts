import { padLabels, playerCount, type Button } from "./buttons";
import type { Dialogs } from "./dialogs";
import { button, element } from "./elements";
import type { PadKeys } from "./pad_keys";
import type { UsedControls } from "./used_controls";

interface Field {
  player: number;
  name: Button;
  cell: HTMLButtonElement;
}

/** These keys belong to the browser and the page. */
const reservedKeys = /^(Escape|Tab|F\d+|(Control|Alt|Meta)(Left|Right)|)$/;

/** Shows each player's keys in a table. A click on a field makes it wait for its new key. */
export class KeysDialog {
  private readonly table = element("key-table", HTMLTableElement);
  private fields: Field[] = [];
  private awaited: Field | null = null;

  constructor(dialogs: Dialogs, private readonly keys: PadKeys, used: UsedControls) {
    button("assign-keys").addEventListener("click", () => {
      this.build(used.usesPlayers ? playerCount : 1);
      dialogs.show("keys-dialog");
    });
    button("usual-keys").addEventListener("click", () => {
      keys.forget();
      this.await(null);
    });
    addEventListener("keydown", (event) => {
      if (!this.awaited || !this.table.closest("dialog")?.open) return;
      event.preventDefault();
      // In Firefox, the release of Space would click the field again.
      addEventListener("keyup", (release) => release.preventDefault(), { once: true });
      if (!reservedKeys.test(event.code)) keys.assign(this.awaited.player, this.awaited.name, event.code);
      this.await(null);
    });
  }

  private build(players: number): void {
    const addHeading = (row: HTMLTableRowElement, textContent: string): void => row.append(Object.assign(document.createElement("th"), { textContent }));
    this.table.replaceChildren();
    this.fields = [];
    if (players > 1) {
      const row = this.table.insertRow();
      row.insertCell();
      for (let player = 1; player <= players; ++player) addHeading(row, `Player ${String(player)}`);
    }
    for (const [name, label] of padLabels) {
      const row = this.table.insertRow();
      addHeading(row, label);
      for (let player = 0; player < players; ++player) row.insertCell().append(this.addField(player, name));
    }
    this.await(null);
  }

  private addField(player: number, name: Button): HTMLButtonElement {
    const field = { player, name, cell: Object.assign(document.createElement("button"), { type: "button", id: `key-${String(player + 1)}-${name}` }) };
    field.cell.addEventListener("click", () => this.await(field));
    field.cell.addEventListener("contextmenu", () => {
      this.keys.assign(player, name, "");
      this.await(null);
    });
    this.fields.push(field);
    return field.cell;
  }

  private await(awaited: Field | null): void {
    this.awaited = awaited;
    for (const field of this.fields) {
      field.cell.textContent = field === awaited ? "Press a key" : this.keys.labelOf(field.name, field.player) || "–";
      field.cell.setAttribute("aria-pressed", String(field === awaited));
    }
  }
}

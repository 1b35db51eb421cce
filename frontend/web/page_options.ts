// What `export` has decided about this page. It says so on the body, mostly with classes, which the style reads too.

import { pageData } from "./elements";

const { classList } = document.body;

export const pageOptions = {
  /** The page shows the picture alone. */
  isBare: classList.contains("bare"),
  canRewind: !classList.contains("no-rewind"),
  /** The machine has a keypad, as the 316 does. */
  hasKeypad: classList.contains("has-keypad"),
  /** A tap on the picture opens a phone's keyboard. */
  tapsToType: classList.contains("taps-to-type"),
  /** The keys under which pages of this game may have saved before it had an id. */
  formerIdentities: pageData("formerIdentities").split(" ").filter((identity) => identity !== ""),
} as const;

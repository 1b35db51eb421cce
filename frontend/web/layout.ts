import { element, isTouch } from "./elements";
import { pageOptions } from "./page_options";
import type { Screen } from "./screen";

/** The buttons above the picture and the hint below it are shown, or folded away behind one button. */
type Bars = "shown" | "folded";
type PadPlace = "below" | "beside" | "over";

/** The layouts, from the most comfortable to the one that leaves the picture the whole page. */
const layouts: [Bars, PadPlace][] = [["shown", "below"], ["shown", "beside"], ["folded", "below"], ["folded", "beside"], ["folded", "over"]];
/** A layout must give the picture this share of the width that it could have if it were alone. */
const leastShare = 0.8;

/** Arranges the page around the picture, which comes first at every size. */
export class Layout {
  private readonly main = element("main", HTMLElement);

  constructor(private readonly screen: Screen) {
    new ResizeObserver(() => this.choose()).observe(this.main);
  }

  /** Tries the layouts in turn. The browser draws only the last. */
  choose(): void {
    const { classList, dataset } = document.body;
    const isAlone = pageOptions.isBare || (document.fullscreenElement !== null && !isTouch());
    const best = this.screen.scaleWithin(this.main);
    classList.toggle("alone", isAlone);
    classList.toggle("small-picture", best < 1);
    classList.add("measuring");
    for (const [bars, place] of layouts) {
      if (isAlone && bars === "shown") continue;
      Object.assign(dataset, { bars, pad: place });
      if (this.screen.scaleWithin(this.screen.stage) >= leastShare * best && this.padFits(place)) break;
    }
    classList.remove("measuring");
    this.screen.fit();
  }

  /** Beside the picture, the pad must not reach up into the buttons. */
  private padFits(place: PadPlace): boolean {
    const top = this.screen.stage.getBoundingClientRect().top;
    const parts = [...document.querySelectorAll("#pad button")].map((part) => part.getBoundingClientRect());
    return place !== "beside" || parts.every((box) => box.height === 0 || box.top >= top);
  }
}

import { element } from "./elements";

/** The canvas has one pixel for each of the guest's, and the browser enlarges it. */
export class Screen {
  readonly canvas = element("picture", HTMLCanvasElement);
  readonly stage = element("stage", HTMLDivElement);
  private readonly context = this.canvas.getContext("2d");
  private density = 0;

  constructor() {
    new ResizeObserver(() => this.fit()).observe(this.stage);
  }

  show(picture: ImageData | null): void {
    if (picture && (picture.width !== this.canvas.width || picture.height !== this.canvas.height)) {
      this.canvas.width = picture.width;
      this.canvas.height = picture.height;
      this.density = 0;
    }
    if (picture) this.context?.putImageData(picture, 0, 0);
    if (this.density !== devicePixelRatio) this.fit();
  }

  /** The guest's pixel that is nearest to a pointer. */
  pixelAt(event: MouseEvent): [number, number] {
    const box = this.canvas.getBoundingClientRect();
    const along = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    return [
      along((event.clientX - box.left) / box.width, this.canvas.width),
      along((event.clientY - box.top) / box.height, this.canvas.height),
    ];
  }

  // Every pixel gets the same whole number of the display's, unless that would waste much of a phone or a full screen.
  private fit(): void {
    const { width, height, style } = this.canvas;
    const density = (this.density = devicePixelRatio);
    const box = this.stage.getBoundingClientRect();
    const [roomWidth, roomHeight] = [box.width * density, box.height * density];
    const most = Math.min(roomWidth / width, roomHeight / height);
    const leastShare = density > 1 || document.fullscreenElement ? 0.85 : 0.5;
    const scale = Math.floor(most) >= leastShare * most ? Math.floor(most) : most;
    const length = (pixels: number): string => `${String(Math.floor(pixels) / density)}px`;
    style.width = length(width * scale);
    style.height = length(height * scale);
    style.left = length((roomWidth - width * scale) / 2);
    style.top = length((roomHeight - height * scale) / 2);
    this.canvas.classList.toggle("smooth", scale < 1 || (density > 1 && scale > 1 && scale < 2));
  }
}

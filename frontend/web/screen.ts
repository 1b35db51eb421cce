import { element } from "./elements";

/** The canvas has one pixel for each of the guest's, and the browser enlarges it. */
export class Screen {
  readonly canvas = element("picture", HTMLCanvasElement);
  readonly stage = element("stage", HTMLDivElement);
  onResize = (): void => undefined;
  /** Whether the picture is enlarged beyond the stage, which then scrolls. */
  isZoomed = false;
  private readonly context = this.canvas.getContext("2d");
  private density = 0;

  constructor() {
    new ResizeObserver(() => this.fit()).observe(this.stage);
  }

  show(picture: ImageData | null): void {
    if (picture && (picture.width !== this.canvas.width || picture.height !== this.canvas.height)) {
      this.canvas.width = picture.width;
      this.canvas.height = picture.height;
      this.onResize();
    }
    if (picture) this.context?.putImageData(picture, 0, 0);
    if (this.density !== devicePixelRatio) this.fit();
  }

  /** Returns the picture as it shows now, a number for each pixel. */
  pixels(): Uint32Array {
    return new Uint32Array(this.context?.getImageData(0, 0, this.canvas.width, this.canvas.height).data.buffer ?? new ArrayBuffer(0));
  }

  /** Returns how many times the whole picture could be enlarged inside an element. */
  scaleWithin(room: Element): number {
    const box = room.getBoundingClientRect();
    return Math.min(box.width / this.canvas.width, box.height / this.canvas.height);
  }

  /** Returns the guest's pixel that is nearest to a pointer. */
  pixelAt(event: MouseEvent): [number, number] {
    const box = this.canvas.getBoundingClientRect();
    const along = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    return [
      along((event.clientX - box.left) / box.width, this.canvas.width),
      along((event.clientY - box.top) / box.height, this.canvas.height),
    ];
  }

  // Every pixel gets the same whole number of the display's, unless that would waste much of a phone or a small frame.
  fit(): void {
    const { width, height, style } = this.canvas;
    const density = (this.density = devicePixelRatio);
    const box = this.stage.getBoundingClientRect();
    const [roomWidth, roomHeight] = [box.width * density, box.height * density];
    const whole = this.scaleWithin(this.stage);
    const isZoomed = document.body.classList.toggle("zoomed", this.isZoomed && document.body.matches(".small-picture"));
    const most = density * (isZoomed ? 1 : whole);
    const hasRoomToSpare = density === 1 && Math.floor(most) * width >= 800 && !document.body.matches(".alone");
    const scale = Math.floor(most) >= (hasRoomToSpare ? 0.5 : 0.95) * most ? Math.floor(most) : most;
    // A pad that lies over the picture covers less of one that stands at the top.
    const shareAbove = document.body.matches(".touch.has-pad[data-pad=over]") ? 0 : 0.5;
    const length = (pixels: number): string => `${String(Math.max(0, Math.floor(pixels)) / density)}px`;
    style.width = length(width * scale);
    style.height = length(height * scale);
    style.left = length((roomWidth - width * scale) / 2);
    style.top = length((roomHeight - height * scale) * shareAbove);
    this.canvas.classList.toggle("smooth", scale < 2 && scale !== 1);
  }
}

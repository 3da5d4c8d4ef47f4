import type { Viewport } from "@tree/plot";
import type { Canvas, Pixel } from "../messages.js";

export const WHOLE_NETWORK: Viewport = { zoom: 1, x: 0, y: 0 };
/** The height of the site's bar, the introduction, the views and a picture's legend. */
const ROOM_FOR_TEXT = 380;

/** The picture, and which part of the network it shows. */
export class MapView {
  readonly element: HTMLElement;
  /** Whether there is a picture that can be panned and zoomed. A chart cannot. */
  isMap = false;
  private viewport = WHOLE_NETWORK;
  private drawn = WHOLE_NETWORK;
  private readonly onViewport: () => void;

  constructor(element: HTMLElement, onViewport: () => void) {
    this.element = element;
    this.onViewport = onViewport;
  }

  get canvas(): Canvas {
    const width = Math.max(280, this.element.clientWidth);
    const height = Math.round(Math.max(260, Math.min(0.9 * width, innerHeight - ROOM_FOR_TEXT)));
    return { width, height, viewport: this.viewport };
  }

  /** The sentence that sums up the picture. */
  get headline(): string | undefined {
    return this.element.firstElementChild?.ariaLabel ?? undefined;
  }

  /** Shows a picture of @tree/plot, which has escaped all names. */
  show(svg: string, { viewport }: Canvas): void {
    this.element.innerHTML = svg;
    this.isMap = this.innerMap() !== null;
    this.drawn = viewport;
    this.stretch();
  }

  clear(): void {
    this.show("", this.canvas);
  }

  zoomBy(factor: number, around?: Pixel): void {
    const { width, height } = this.canvas;
    const { zoom, x, y } = this.viewport;
    const change = Math.min(1e5, Math.max(0.5, zoom * factor)) / zoom;
    const [fixedX, fixedY] = around ? [around.x - width / 2, around.y - height / 2] : [0, 0];
    this.moveTo({
      zoom: zoom * change,
      x: fixedX + (x - fixedX) * change,
      y: fixedY + (y - fixedY) * change,
    });
  }

  panBy(x: number, y: number): void {
    this.moveTo({ ...this.viewport, x: this.viewport.x + x, y: this.viewport.y + y });
  }

  moveTo(viewport: Viewport): void {
    this.viewport = viewport;
    // While all is in view, a finger scrolls the page.
    this.element.classList.toggle("zoomed", viewport.zoom > 1);
    this.stretch();
    this.onViewport();
  }

  pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Pixel {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  starPixel(): Pixel | undefined {
    const box = this.innerMap()?.querySelector(".star")?.getBoundingClientRect();
    return (
      box && this.pixelOf({ clientX: box.left + box.width / 2, clientY: box.top + box.height / 2 })
    );
  }

  private innerMap(): Element | null {
    return this.element.querySelector("svg svg");
  }

  /** Until the worker has drawn the new viewport, the old picture is moved into its place. */
  private stretch(): void {
    const { width, height } = this.canvas;
    const { drawn, viewport } = this;
    const scale = drawn.zoom / viewport.zoom;
    const left = width / 2 + drawn.x - (width / 2 + viewport.x) * scale;
    const top = height / 2 + drawn.y - (height / 2 + viewport.y) * scale;
    this.innerMap()?.setAttribute("viewBox", [left, top, width * scale, height * scale].join(" "));
  }
}

import type { Viewport } from "@tree/plot";
import type { Pixel } from "./protocol.js";

export const WHOLE_TREE: Viewport = { zoom: 1, x: 0, y: 0 };
const GRIP = 24;
const KEY_STEP = 14;
const ARROWS: Partial<Record<string, Pixel>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Listener {
  readonly onViewport: () => void;
  readonly onLeader: (pixel: Pixel) => void;
}

/** The picture, and the gestures and keys that pan it, zoom it and move the leader. */
export class MapView {
  viewport = WHOLE_TREE;
  canMoveLeader = true;
  private drawn = WHOLE_TREE;
  private readonly pointers = new Map<number, Pixel>();
  private holdsLeader = false;
  private readonly element: HTMLElement;
  private readonly listener: Listener;

  constructor(element: HTMLElement, listener: Listener) {
    this.element = element;
    this.listener = listener;
    element.onpointerdown = (event) => {
      this.press(event);
    };
    element.onpointermove = (event) => {
      this.drag(event);
    };
    element.onpointerup = element.onpointercancel = ({ pointerId }) =>
      this.pointers.delete(pointerId);
    element.onkeydown = (event) => {
      if (this.key(event)) event.preventDefault();
    };
    element.onwheel = (event) => {
      event.preventDefault();
      this.zoomBy(2 ** (-Math.sign(event.deltaY) / 4), this.pixelOf(event));
    };
  }

  get size(): { width: number; height: number } {
    const width = Math.max(280, this.element.clientWidth);
    return { width, height: Math.round(Math.min(0.9 * width, 460)) };
  }

  /** Shows a picture of @tree/plot, which has escaped all names. */
  show(svg: string, viewport: Viewport): void {
    this.element.innerHTML = svg;
    this.drawn = viewport;
    this.stretch();
  }

  zoomBy(factor: number, around?: Pixel): void {
    const { width, height } = this.size;
    const { zoom, x, y } = this.viewport;
    const change = Math.min(1e5, Math.max(0.5, zoom * factor)) / zoom;
    const [fixedX, fixedY] = around ? [around.x - width / 2, around.y - height / 2] : [0, 0];
    this.moveTo({
      zoom: zoom * change,
      x: fixedX + (x - fixedX) * change,
      y: fixedY + (y - fixedY) * change,
    });
  }

  moveTo(viewport: Viewport): void {
    this.viewport = viewport;
    this.stretch();
    this.listener.onViewport();
  }

  private panBy(x: number, y: number): void {
    this.moveTo({ ...this.viewport, x: this.viewport.x + x, y: this.viewport.y + y });
  }

  /** Until the worker has drawn the new viewport, the old picture is moved into its place. */
  private stretch(): void {
    const { width, height } = this.size;
    const { drawn, viewport } = this;
    const scale = drawn.zoom / viewport.zoom;
    const left = width / 2 + drawn.x - (width / 2 + viewport.x) * scale;
    const top = height / 2 + drawn.y - (height / 2 + viewport.y) * scale;
    this.element
      .querySelector("svg svg")
      ?.setAttribute("viewBox", [left, top, width * scale, height * scale].join(" "));
  }

  private pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Pixel {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private leaderPixel(): Pixel | undefined {
    const box = this.canMoveLeader
      ? this.element.querySelector("svg svg .star")?.getBoundingClientRect()
      : undefined;
    return (
      box && this.pixelOf({ clientX: box.left + box.width / 2, clientY: box.top + box.height / 2 })
    );
  }

  private press(event: PointerEvent): void {
    const pixel = this.pixelOf(event);
    const leader = this.leaderPixel();
    this.holdsLeader =
      this.pointers.size === 0 && leader !== undefined && gap(leader, pixel) <= GRIP;
    this.pointers.set(event.pointerId, pixel);
    this.element.setPointerCapture(event.pointerId);
  }

  private drag(event: PointerEvent): void {
    const before = this.pointers.get(event.pointerId);
    if (!before) return;
    const now = this.pixelOf(event);
    const other = Array.from(this.pointers.values()).find((pixel) => pixel !== before);
    this.pointers.set(event.pointerId, now);
    if (other) this.zoomBy(gap(now, other) / gap(before, other) || 1, other);
    else if (this.holdsLeader) this.listener.onLeader(now);
    else this.panBy(now.x - before.x, now.y - before.y);
  }

  /** Tells whether the key meant anything. */
  private key({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    const leader = this.leaderPixel();
    if (ctrlKey || metaKey) return false;
    if (arrow && shiftKey && leader)
      this.listener.onLeader({
        x: leader.x + KEY_STEP * arrow.x,
        y: leader.y + KEY_STEP * arrow.y,
      });
    else if (arrow) this.panBy(-3 * KEY_STEP * arrow.x, -3 * KEY_STEP * arrow.y);
    else if (key === "+" || key === "=" || key === "-") this.zoomBy(key === "-" ? 1 / 1.5 : 1.5);
    else if (key === "0") this.moveTo(WHOLE_TREE);
    else return false;
    return true;
  }
}

function gap(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

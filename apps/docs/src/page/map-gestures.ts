import type { Pixel } from "../messages.js";
import { WHOLE_NETWORK, type MapView } from "./map-view.js";

export const ZOOM_STEP = 1.5;
const GRIP = 24;
/** A press that moves less than this is a click. */
const TREMBLE = 5;
const KEY_STEP = 14;
const ARROWS: Partial<Record<string, Pixel>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Listener {
  readonly canMoveStar: () => boolean;
  /** A pixel was clicked or tapped, or the star was moved to it. Only a mouse can hover. */
  readonly onPick: (pixel: Pixel, canHover: boolean) => void;
  /** The mouse is over a pixel, or nothing is pointed at any more. */
  readonly onHover: (pixel?: Pixel) => void;
}

/** The mouse, fingers and keys that pan and zoom the map, and pick places on it. */
export class MapGestures {
  private readonly map: MapView;
  private readonly listener: Listener;
  private readonly pointers = new Map<number, Pixel>();
  private holdsStar = false;
  private hasMoved = false;
  /** How far the keys have gone without moving the star, which clings to a node nearby. */
  private keyed?: { readonly from: Pixel; readonly key: string; readonly presses: number };

  constructor(map: MapView, listener: Listener) {
    this.map = map;
    this.listener = listener;
    const { element } = map;
    element.onpointerdown = this.press.bind(this);
    element.onpointermove = this.move.bind(this);
    element.onpointerup = (event) => {
      if (this.pointers.delete(event.pointerId) && !this.hasMoved)
        listener.onPick(map.pixelOf(event), event.pointerType === "mouse");
    };
    element.onpointercancel = ({ pointerId }) => this.pointers.delete(pointerId);
    element.onpointerleave = ({ pointerType }) => {
      if (pointerType !== "touch") listener.onHover();
    };
    element.onkeydown = (event) => {
      if (map.isMap && this.key(event)) event.preventDefault();
    };
    element.onwheel = (event) => {
      if (!this.isOnMap(event)) return;
      event.preventDefault();
      map.zoomBy(2 ** (-Math.sign(event.deltaY) / 4), map.pixelOf(event));
    };
  }

  /** The legend below the map is part of the same picture. */
  private isOnMap(event: MouseEvent): boolean {
    return this.map.isMap && this.map.pixelOf(event).y <= this.map.canvas.height;
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0 || !this.isOnMap(event)) return;
    const pixel = this.map.pixelOf(event);
    const star = this.listener.canMoveStar() ? this.map.starPixel() : undefined;
    this.hasMoved = this.pointers.size > 0;
    this.holdsStar = !this.hasMoved && star !== undefined && gap(star, pixel) <= GRIP;
    this.pointers.set(event.pointerId, pixel);
    this.map.element.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const { map, listener } = this;
    const before = this.pointers.get(event.pointerId);
    const now = map.pixelOf(event);
    if (!before) {
      listener.onHover(this.isOnMap(event) ? now : undefined);
      return;
    }
    this.hasMoved ||= gap(before, now) >= TREMBLE;
    if (!this.hasMoved) return;
    listener.onHover();
    const other = Array.from(this.pointers.values()).find((pixel) => pixel !== before);
    this.pointers.set(event.pointerId, now);
    if (other) map.zoomBy(gap(now, other) / gap(before, other) || 1, other);
    else if (this.holdsStar) listener.onPick(now, event.pointerType === "mouse");
    else map.panBy(now.x - before.x, now.y - before.y);
  }

  /** Tells whether the key meant anything. */
  private key({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const { map } = this;
    const arrow = ARROWS[key];
    const star = map.starPixel();
    if (ctrlKey || metaKey || altKey) return false;
    if (arrow && shiftKey && star) this.pickBeside(star, key, arrow);
    else if (arrow) map.panBy(-3 * KEY_STEP * arrow.x, -3 * KEY_STEP * arrow.y);
    else if (key === "+" || key === "=") map.zoomBy(ZOOM_STEP);
    else if (key === "-") map.zoomBy(1 / ZOOM_STEP);
    else if (key === "0") map.moveTo(WHOLE_NETWORK);
    else if (key === "Escape") this.listener.onHover();
    else return false;
    return true;
  }

  private pickBeside(star: Pixel, key: string, arrow: Pixel): void {
    const { keyed } = this;
    const presses = keyed?.key === key && gap(keyed.from, star) === 0 ? keyed.presses + 1 : 1;
    this.keyed = { from: star, key, presses };
    const reach = presses * KEY_STEP;
    this.listener.onPick({ x: star.x + reach * arrow.x, y: star.y + reach * arrow.y }, false);
  }
}

function gap(a: Pixel, b: Pixel): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

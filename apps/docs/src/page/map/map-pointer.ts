import type { Pixel } from "@tree/study";
import type { Elements } from "../elements.js";
import { ZOOM_STEP, type MapView } from "./map-view.js";

const GRIP = 20;
const CURSOR_STEP = 12;
const PAN_STEP = 48;
const ARROWS: Partial<Record<string, Pixel>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A pixel of the map, and what points at it. */
export interface Pointing extends Pixel {
  readonly by: "mouse" | "finger" | "keys";
}

export interface PointerListener {
  readonly canDragStar: () => boolean;
  /** A pixel was clicked, or the star was dragged to it. */
  readonly onPick: (at: Pointing) => void;
  /** A pixel is pointed at, or none is any more. */
  readonly onPoint: (at?: Pointing) => void;
}

/** Points at the map and picks places on it: by mouse, by finger, or by a cursor that keys move. */
export class MapPointer {
  private readonly page: Elements;
  private readonly map: MapView;
  private readonly listener: PointerListener;
  private cursor?: Pointing;
  private by: Pointing["by"] = "mouse";

  constructor(page: Elements, map: MapView, listener: PointerListener) {
    this.page = page;
    this.map = map;
    this.listener = listener;
    const { element } = map;
    const at = (event: MouseEvent): Pointing => ({ ...map.pixelOf(event), by: this.by });
    element.onpointerdown = (event) => {
      this.by = event.pointerType === "mouse" ? "mouse" : "finger";
      map.holdsStar = this.by === "mouse" && this.isOnStar(at(event));
      this.placeCursor(undefined);
    };
    element.onpointermove = (event) => {
      if (event.pointerType !== "mouse") return;
      this.by = "mouse";
      if (event.buttons === 0) listener.onPoint(at(event));
      else if (map.holdsStar) listener.onPick(at(event));
    };
    // d3-zoom swallows the click at the end of a drag.
    element.onclick = (event) => {
      listener.onPick(at(event));
    };
    element.onpointerleave = ({ pointerType }) => {
      if (pointerType === "mouse") listener.onPoint();
    };
    element.onblur = () => {
      this.placeCursor(undefined);
    };
    element.onkeydown = (event) => {
      if (this.key(event)) event.preventDefault();
    };
  }

  private isOnStar({ x, y }: Pixel): boolean {
    const star = this.listener.canDragStar() ? this.map.starPixel() : undefined;
    return star !== undefined && Math.hypot(star.x - x, star.y - y) <= GRIP;
  }

  /** Tells whether the key meant anything. */
  private key({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const { map, cursor } = this;
    const arrow = ARROWS[key];
    if (ctrlKey || metaKey || altKey) return false;
    if (arrow && shiftKey) map.panBy(-PAN_STEP * arrow.x, -PAN_STEP * arrow.y);
    else if (arrow) this.moveCursor(arrow);
    else if ((key === "Enter" || key === " ") && cursor) this.listener.onPick(cursor);
    else if (key === "+" || key === "=") map.zoomBy(ZOOM_STEP, cursor);
    else if (key === "-") map.zoomBy(1 / ZOOM_STEP, cursor);
    else if (key === "0") map.fit();
    else if (key === "Escape") this.placeCursor(undefined);
    else return false;
    return true;
  }

  /** It starts on your site or in the middle, and at the edge it pushes the map along. */
  private moveCursor(arrow: Pixel): void {
    const { width, height } = this.map.size;
    const from = this.cursor ?? this.map.starPixel() ?? { x: width / 2, y: height / 2 };
    const wanted = { x: from.x + CURSOR_STEP * arrow.x, y: from.y + CURSOR_STEP * arrow.y };
    const x = Math.max(CURSOR_STEP, Math.min(width - CURSOR_STEP, wanted.x));
    const y = Math.max(CURSOR_STEP, Math.min(height - CURSOR_STEP, wanted.y));
    if (x !== wanted.x || y !== wanted.y) this.map.panBy(x - wanted.x, y - wanted.y);
    this.placeCursor({ x, y, by: "keys" });
  }

  private placeCursor(cursor: Pointing | undefined): void {
    this.cursor = cursor;
    this.page.place("cursor", cursor);
    this.listener.onPoint(cursor);
  }
}

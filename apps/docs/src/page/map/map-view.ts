import type { Look, Pixel } from "@tree/study";
import { select, type Selection } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type ZoomTransform } from "d3-zoom";
import type { Frame } from "../../state/state.js";
import type { Elements } from "../elements.js";

export const ZOOM_STEP = 1.5;
const DEEPEST_ZOOM = 1e5;
/** A press that moves less than this is a click. */
const TREMBLE = 5;
/** The height of the site's bar, the introduction, the views and the first rows of the legend. */
const ROOM_FOR_TEXT = 310;
/** The line between a map and its legend, in pixels. */
const RULE = 4;
/** A picture of more characters than this would make a gesture stutter if it came in the middle. */
const HEAVY = 150_000;

/** A look, with the zoom that it was taken at. */
export interface Framing {
  readonly look: Look;
  readonly transform: ZoomTransform;
}

/** A site's mark in the picture. */
export interface Marker extends Pixel {
  readonly kind: string;
  readonly node: string;
}

/**
 * The picture, and which part of the network it shows. The map is lifted out of it onto a sheet,
 * which the compositor moves with the gesture until the worker has drawn the new part.
 */
export class MapView {
  readonly element: HTMLElement;
  /** The sentence that sums up the picture. */
  headline?: string;
  /** Whether the mouse drags your site, and not the map. */
  holdsStar = false;
  private readonly page: Elements;
  private readonly zoom = zoom<HTMLElement, unknown>();
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  private drawn = zoomIdentity;
  private svg = "";
  /** The state's frame, which the map is at unless a gesture is under way. */
  private frame?: Frame;
  private rested = zoomIdentity;

  /**
   * @param onMove - Is told whether to draw now.
   * @param onRest - Is told where the user has left the map.
   */
  constructor(
    page: Elements,
    onMove: (wantsPicture: boolean) => void,
    onRest: (frame: Frame) => void,
  ) {
    this.page = page;
    this.element = page.part("map");
    this.selection = select(this.element);
    this.zoom
      .scaleExtent([1, DEEPEST_ZOOM])
      .clickDistance(TREMBLE)
      .filter((event: MouseEvent | TouchEvent) => this.startsGesture(event))
      .on("zoom", () => {
        this.moveSheet();
        onMove(this.svg.length < HEAVY);
      })
      .on("end", () => {
        const { transform, size } = this;
        if (transform === this.rested) return;
        this.rested = transform;
        const { k, x, y } = transform;
        onRest((this.frame = { zoom: k, x: x / size.width, y: y / size.height }));
      });
    // A double click is two clicks, each of which places a site.
    this.selection.call(this.zoom).on("dblclick.zoom", null);
  }

  get size(): { width: number; height: number } {
    const width = Math.max(280, this.page.part("picture").clientWidth);
    const height = Math.round(Math.max(280, Math.min(0.85 * width, innerHeight - ROOM_FOR_TEXT)));
    return { width, height };
  }

  get framing(): Framing {
    const { size, transform } = this;
    const { k, x, y } = transform;
    // A viewport zooms about the middle of the map, and a transform about its corner.
    const viewport = {
      zoom: k,
      x: x + ((k - 1) * size.width) / 2,
      y: y + ((k - 1) * size.height) / 2,
    };
    const theme = document.documentElement.classList.contains("dark") ? "dark" : "light";
    return { look: { ...size, viewport, theme }, transform };
  }

  /** Shows a picture of @tree/plot, which has escaped all names. A chart has no map in it. */
  show(svg: string, { look, transform }: Framing): void {
    this.drawn = transform;
    if (svg !== this.svg) this.lay(svg, look);
    this.svg = svg;
    this.moveSheet();
  }

  clear(): void {
    this.show("", this.framing);
  }

  zoomBy(factor: number, around?: Pixel): void {
    this.zoom.scaleBy(this.selection, factor, around && [around.x, around.y]);
  }

  panBy(x: number, y: number): void {
    const { k } = this.transform;
    this.zoom.translateBy(this.selection, x / k, y / k);
  }

  fit(): void {
    this.zoom.transform(this.selection, zoomIdentity);
  }

  /** Goes where the state says. */
  follow(frame?: Frame): void {
    if (frame === this.frame) return;
    const { zoom = 1, x = 0, y = 0 } = (this.frame = frame) ?? {};
    const { width, height } = this.size;
    this.rested = zoomIdentity.translate(x * width, y * height).scale(zoom);
    this.zoom.transform(this.selection, this.rested);
  }

  pixelOf({ clientX, clientY }: { clientX: number; clientY: number }): Pixel {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** Where your one site is drawn. */
  starPixel(): Pixel | undefined {
    const star = this.element.querySelector(".star");
    return star ? this.middleOf(star) : undefined;
  }

  /** The nearest marker of these kinds, as it is drawn, within some pixels. */
  markerAt(at: Pixel, kinds: readonly string[], reach: number): Marker | undefined {
    let nearest: Marker | undefined;
    for (const mark of Array.from(this.element.querySelectorAll<SVGElement>("[data-site]"))) {
      const { site: kind = "", node } = mark.dataset;
      if (node === undefined || !kinds.includes(kind)) continue;
      const { x, y } = this.middleOf(mark);
      const gap = Math.hypot(x - at.x, y - at.y);
      if (gap <= reach) [nearest, reach] = [{ kind, node, x, y }, gap];
    }
    return nearest;
  }

  private middleOf(mark: Element): Pixel {
    const { left, top, width, height } = mark.getBoundingClientRect();
    return this.pixelOf({ clientX: left + width / 2, clientY: top + height / 2 });
  }

  private get transform(): ZoomTransform {
    return zoomTransform(this.element);
  }

  /** Parts the map from its legend, so that a phone can put the shares between them. */
  private lay(svg: string, { width = 0, height = 0 }: Look): void {
    const { page } = this;
    page.part("chart").innerHTML = svg;
    const picture = page.part("chart").querySelector("svg");
    const map = picture?.querySelector("svg");
    this.headline = picture?.ariaLabel ?? undefined;
    page.reveal({ map: !!map, zoom: !!map, legend: !!map, "map-keys": !!map });
    page.part("map-sheet").replaceChildren();
    if (!picture || !map) return;
    // The map's text takes its font and colour from the picture.
    const around = picture.cloneNode() as SVGElement;
    around.ariaHidden = "true";
    around.append(map);
    page.part("map-sheet").append(around);
    const rest = picture.viewBox.baseVal.height - height - RULE;
    picture.setAttribute("viewBox", `0 ${height + RULE} ${width} ${rest}`);
    picture.setAttribute("height", String(rest));
    page.part("legend").replaceChildren(picture);
    this.element.style.height = `${height}px`;
    this.zoom.translateExtent([
      [-width / 2, -height / 2],
      [1.5 * width, 1.5 * height],
    ]);
  }

  private startsGesture(event: MouseEvent | TouchEvent): boolean {
    // While all is in view, one finger scrolls the page.
    if ("touches" in event) return event.touches.length > 1 || this.transform.k > 1;
    if (event.type === "wheel") return true;
    return event.button === 0 && !event.ctrlKey && !this.holdsStar;
  }

  private moveSheet(): void {
    const { drawn, transform } = this;
    const scale = transform.k / drawn.k;
    const [x, y] = [transform.x - scale * drawn.x, transform.y - scale * drawn.y];
    this.page.part("map-sheet").style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    this.element.classList.toggle("zoomed", transform.k > 1);
  }
}

import type { Domain } from "@va/domain";
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftAxisWidth, type Ruler } from "./axis.ts";
import { CHART_TOP } from "./chart.ts";
import { type ColourScale, LAND } from "./colours.ts";
import { border, scaleBar, water } from "./ground.ts";
import { paint } from "./paint.ts";
import type { Placement, Shapes } from "./shapes.ts";
import { element, type Panel, translate } from "./svg.ts";

/** Shapes in a plane. */
export interface Scene {
  readonly shapes: Shapes;
  readonly domain: Domain;
  /** The corners of what there is to see; whole periodic cells reach beyond the domain. */
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly axisNames: readonly string[];
  readonly openWater: boolean;
}

export interface MapStyle {
  readonly width: number;
  readonly colours: ColourScale;
  readonly bare: boolean;
  readonly raster?: boolean;
  readonly unit?: string;
}

/** A map, with the stretch of its width that the cells take. */
export interface MapPanel extends Panel {
  readonly left: number;
  readonly span: number;
}

const RIGHT = 18;
/** A domain more slender than this is folded into strips, like the lines of a text. */
const SLENDER = 8;

/** A plane's shapes with axes or, where coordinates are a projection's, a scale bar. */
export function flatMap(scene: Scene, style: MapStyle): MapPanel {
  const { min, max, domain } = scene;
  const sides = [max[0] - min[0], max[1] - min[1]];
  const long = sides[0] >= sides[1] ? 0 : 1;
  const aspect = sides[long] / sides[1 - long];
  const hasAxes = !style.bare && !domain.projection;
  const strips = hasAxes && aspect > SLENDER ? Math.min(5, Math.round(Math.sqrt(aspect / 4))) : 1;
  sides[long] /= strips;

  const ruler = (axis: number, from: number): Ruler => {
    const name = scene.axisNames[axis];
    return { min: from, max: from + sides[axis], log: false, name, unit: style.unit };
  };
  const [columns, rows] = long === 0 ? [1, strips] : [strips, 1];
  const pad = style.bare ? 0 : RIGHT;
  const left = hasAxes ? leftAxisWidth(ruler(1, max[1] - sides[1]), style.width) : pad;
  const room = (style.width - pad) / columns - left;
  const zoom = Math.min(room / sides[0], (style.width - (hasAxes ? left + pad : pad)) / sides[1]);
  const [width, height] = sides.map((side) => Math.max(1, side * zoom));
  const top = style.bare ? 0 : CHART_TOP;
  const below = hasAxes ? AXIS_HEIGHT : style.bare ? 0 : 30;
  const start = left + (room - width) / 2;

  const parts = Array.from({ length: strips }, (_, k) => {
    const [column, row] = long === 0 ? [0, k] : [k, 0];
    const [x, y] = [min[0] + row * sides[0], min[1] + column * sides[1]];
    const place: Placement = (point) => [
      ((point[0] - x) / sides[0]) * width,
      height - ((point[1] - y) / sides[1]) * height,
    ];
    const view = ground(scene, place, { ...style, width, height });
    const guides = hasAxes
      ? leftAxis(ruler(1, y), height) + translate(0, height, bottomAxis(ruler(0, x), width))
      : translate(0, height + 20, style.bare ? "" : scaleBar(width / 3, zoom, style.unit));
    return translate(start + column * (room + left), top + row * (height + below), view, guides);
  });
  return {
    width: style.width,
    height: top + rows * (height + below),
    body: parts.join(""),
    left: start,
    span: (columns - 1) * (room + left) + width,
  };
}

function ground(scene: Scene, place: Placement, canvas: MapStyle & { height: number }): string {
  const { domain, shapes, openWater } = scene;
  const { width, height, bare } = canvas;
  // The viewport is a little larger than the map, to keep the whole width of the border's line.
  const viewport = { x: -1, y: -1, width: width + 2, height: height + 2 };
  const layers = translate(
    1,
    1,
    domain.projection && !bare ? element("rect", { class: "land", width, height, fill: LAND }) : "",
    openWater ? water(domain, place) : "",
    paint(shapes, place, canvas),
    bare ? "" : border(domain, place),
  );
  return element("svg", viewport, layers);
}

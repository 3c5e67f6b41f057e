import type { Domain } from "@va/domain";
import { CHART_TOP } from "../chart/chart.ts";
import type { Sea } from "../colour/ice.ts";
import { type Labeller, labelLayer } from "../label/cell-labels.ts";
import { AXIS_HEIGHT, type AxisScale, bottomAxis, leftAxis, leftAxisWidth } from "../svg/axis.ts";
import { element, label, type Panel, translate } from "../svg/elements.ts";
import { border, darkSea, islands, scaleBar, water } from "./domain-layers.ts";
import { borderLayer, type GroupBorder } from "./group-borders.ts";
import { paint } from "./paint.ts";
import type { Placement, Shapes } from "./shapes.ts";

/** Shapes in a plane. */
export interface Scene {
  readonly shapes: Shapes;
  /** Where shapes that reach over a periodic edge come back in. */
  readonly copies?: Shapes;
  readonly borders?: readonly GroupBorder[];
  readonly domain: Domain;
  /** The corners of what there is to see; whole periodic cells reach beyond the domain. */
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly axisNames: readonly string[];
  readonly openWater: boolean;
}

/** How a map is drawn. */
export interface MapStyle {
  readonly width: number;
  readonly colourOf: (id: number) => string;
  readonly labelOf?: Labeller;
  readonly sea?: Sea;
  readonly bare: boolean;
  readonly raster?: boolean;
  readonly unit?: string;
}

/** A map, with the stretch of its width that the cells take. */
export interface MapPanel extends Panel {
  readonly left: number;
  readonly span: number;
}

const MARGIN = 18;
const SCALE_BAR_HEIGHT = 30;
const STRIP_GAP = 12;
/** A domain more slender than this is folded into strips, like the lines of a text. */
const MAX_ASPECT = 8;

/** A plane's shapes with axes or, where those would say little, a scale bar. */
export function flatMap(scene: Scene, style: MapStyle): MapPanel {
  const sides = scene.max.map((high, axis) => high - scene.min[axis]);
  const longest = Math.max(...sides);
  if (style.bare) {
    const [width, height] = sides.map((side) => (side / longest) * style.width);
    return {
      width,
      height,
      body: layers(scene, scene.min, sides, width, style),
      left: 0,
      span: width,
    };
  }
  const aspect = longest / Math.min(...sides);
  // This many strips make a block about 1.5 times as long as wide; over 12 are too thin to read.
  const strips = aspect > MAX_ASPECT ? Math.min(12, Math.round(Math.sqrt(aspect / 1.5))) : 1;
  return strips > 1 || scene.domain.projection
    ? withScaleBar(scene, sides, strips, style)
    : withAxes(scene, sides, style);
}

function withAxes(scene: Scene, sides: number[], style: MapStyle): MapPanel {
  const [x, y] = scene.axisNames.slice(0, 2).map(
    (name, axis): AxisScale => ({
      name,
      unit: style.unit,
      min: scene.min[axis],
      max: scene.max[axis],
      log: false,
    }),
  );
  const margin = leftAxisWidth(y, style.width);
  const room = style.width - margin - MARGIN;
  const [width, height] = sides.map((side) => (side / Math.max(...sides)) * room);
  const left = margin + (room - width) / 2;
  const body = translate(
    left,
    CHART_TOP,
    layers(scene, scene.min, sides, width, style),
    leftAxis(y, height),
    translate(0, height, bottomAxis(x, width)),
  );
  return { width: style.width, height: CHART_TOP + height + AXIS_HEIGHT, body, left, span: width };
}

function withScaleBar(scene: Scene, whole: number[], strips: number, style: MapStyle): MapPanel {
  const long = whole[0] >= whole[1] ? 0 : 1;
  const sides = whole.with(long, whole[long] / strips);
  const room = style.width - 2 * MARGIN;
  const gaps = (strips - 1) * STRIP_GAP;
  const zoom = Math.min(room / sides[long], (room - gaps) / (strips * sides[1 - long]));
  const [width, height] = sides.map((side) => side * zoom);
  // A wide domain folds into rows, a tall one into columns.
  const step = long === 0 ? [0, height + STRIP_GAP] : [width + STRIP_GAP, 0];
  const [span, depth] = [width + (strips - 1) * step[0], height + (strips - 1) * step[1]];

  const parts = Array.from({ length: strips }, (_, k) => {
    const view = layers(
      scene,
      scene.min.with(long, scene.min[long] + k * sides[long]),
      sides,
      width,
      style,
    );
    if (strips === 1) return view;
    // The viewport cuts off the rest, and is a little larger so as to keep the border's line.
    const viewport = {
      x: k * step[0] - 1,
      y: k * step[1] - 1,
      width: width + 2,
      height: height + 2,
    };
    return element("svg", viewport, translate(1, 1, view));
  });
  const left = MARGIN + (room - span) / 2;
  const note = `folded along ${scene.axisNames[long]} into ${strips} strips`;
  // The bar starts under the map's corner, unless the note needs the room beside it.
  const barLeft = strips > 1 ? MARGIN : left;
  const body = [
    translate(left, CHART_TOP, ...parts),
    translate(barLeft, CHART_TOP + depth + 20, scaleBar(room / 4, zoom, style.unit)),
    strips > 1 ? label(note, MARGIN + room, CHART_TOP + depth + 22, { "text-anchor": "end" }) : "",
  ].join("");
  return { width: style.width, height: CHART_TOP + depth + SCALE_BAR_HEIGHT, body, left, span };
}

/** The part of a scene with a low corner and sides, drawn `width` pixels wide. */
function layers(
  scene: Scene,
  corner: readonly number[],
  sides: number[],
  width: number,
  style: MapStyle,
): string {
  const { domain, shapes, copies, openWater } = scene;
  const zoom = width / sides[0];
  const height = sides[1] * zoom;
  const place: Placement = ([x, y]) => [(x - corner[0]) * zoom, height - (y - corner[1]) * zoom];
  const canvas = { ...style, width, height, edge: style.sea?.water };
  const ground = style.sea
    ? darkSea(domain, place, style.sea, canvas)
    : islands(domain, place) + (openWater ? water(domain, place) : "");
  return [
    ground,
    copies
      ? element(
          "g",
          { class: "echoes", "fill-opacity": 0.35 },
          paint(copies, place, { ...canvas, raster: false }),
        )
      : "",
    paint(shapes, place, canvas),
    borderLayer(scene.borders ?? [], place, canvas.edge),
    style.labelOf ? labelLayer(shapes, place, style.labelOf, style.colourOf) : "",
    style.bare ? "" : border(domain, place),
  ].join("");
}

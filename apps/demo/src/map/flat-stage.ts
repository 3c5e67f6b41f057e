import type { Cells, Result } from "@va/core";
import { contains, project } from "@va/domain";
import type { ColourScale } from "@va/plot";
import {
  type Context,
  encloses,
  fillCell,
  type Palette,
  rectangle,
  type Stage,
  trace,
} from "./stage.ts";
import type { Camera } from "./view.ts";

const MARGIN = 14;

/** Between the plane and the canvas. */
interface Lens {
  readonly scale: number;
  toCanvas(point: readonly number[]): number[];
  toPlane(point: readonly number[]): number[];
}

/** The stage of a 2D result. */
export function flatStage(result: Result, colours: ColourScale): Stage {
  const { cells, domain, mixture } = result;
  const { bounds, min, max } = boundsOf(result);
  const shores = domain.polygons?.flat().map(pointsOf) ?? [rectangle(domain.min, domain.max)];

  function lensOf({ width, height, zoom, x, y }: Camera): Lens {
    const fits = [width, height].map((room, a) => (room - 2 * MARGIN) / (max[a] - min[a]));
    const scale = zoom * Math.min(...fits);
    const [midX, midY] = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
    const [left, top] = [width / 2 + x, height / 2 + y];
    return {
      scale,
      toCanvas: (point) => [left + (point[0] - midX) * scale, top - (point[1] - midY) * scale],
      toPlane: (point) => [midX + (point[0] - left) / scale, midY - (point[1] - top) / scale],
    };
  }

  function* cellsMeeting([left, top]: number[], [right, bottom]: number[]): Generator<number> {
    for (let id = 0, k = 0; id < cells.count; id++, k += 4) {
      if (bounds[k] > right || bounds[k + 1] > top) continue;
      if (bounds[k + 2] >= left && bounds[k + 3] >= bottom) yield id;
    }
  }

  function draw(context: Context, camera: Camera, palette: Palette): number {
    const lens = lensOf(camera);
    const shore = shores.map((ring) => ring.map(lens.toCanvas));
    if (domain.projection) {
      context.fillStyle = palette.land;
      context.fillRect(0, 0, camera.width, camera.height);
    }
    if (result.report.cover < 1 - 1e-6) fillCell(context, shore, palette.water, 0);

    context.strokeStyle = palette.edge;
    const showSubdomains = camera.subdomains && mixture !== undefined;
    if (showSubdomains) {
      context.save();
      trace(context, shore);
      context.clip();
      for (const part of mixture.subdomains) {
        const ring = rectangle(part.min, part.max).map(lens.toCanvas);
        fillCell(context, [ring], colours.colour(mixture.scales[part.scale]), 14);
      }
      context.restore();
    } else {
      for (const id of cellsMeeting(
        lens.toPlane([0, 0]),
        lens.toPlane([camera.width, camera.height]),
      )) {
        const size = cells.sizes[id];
        fillCell(
          context,
          ringsOf(cells, id, lens),
          colours.colour(size),
          Math.sqrt(size) * lens.scale,
        );
      }
    }
    context.strokeStyle = palette.ink;
    drawBorder(context, shore);
    if (!showSubdomains) drawPins(context, lens);
    return lens.scale;
  }

  function drawBorder(context: Context, shore: number[][][]): void {
    context.lineWidth = 0.7;
    if (domain.polygons) {
      trace(context, shore);
      context.stroke();
      return;
    }
    shore[0].forEach((corner, k) => {
      const wraps = domain.periodic[1 - (k % 2)];
      const [x, y] = shore[0][(k + 1) % 4];
      context.setLineDash(wraps ? [6, 4] : []);
      context.lineWidth = wraps ? 1.5 : 0.7;
      context.beginPath();
      context.moveTo(corner[0], corner[1]);
      context.lineTo(x, y);
      context.stroke();
    });
    context.setLineDash([]);
  }

  function drawPins(context: Context, lens: Lens): void {
    for (const { at } of result.options.pin ?? []) {
      const [x, y] = lens.toCanvas(domain.projection ? project(domain.projection, at) : at);
      context.beginPath();
      context.arc(x, y, 4.5, 0, 2 * Math.PI);
      context.fillStyle = "#d55e00";
      context.strokeStyle = "#fff";
      context.lineWidth = 1.5;
      context.fill();
      context.stroke();
    }
  }

  return {
    draw,
    pick(camera, point) {
      const lens = lensOf(camera);
      const at = lens.toPlane(point);
      for (const id of cellsMeeting(at, at)) {
        const rings = ringsOf(cells, id, lens);
        if (encloses(rings, point)) return { id, rings };
      }
      return undefined;
    },
    locate(camera, point) {
      const at = lensOf(camera).toPlane(point);
      return contains(domain, at[0], at[1]) ? at : undefined;
    },
  };
}

function pointsOf(ring: Float64Array): number[][] {
  return Array.from({ length: ring.length / 2 }, (_, k) => [ring[2 * k], ring[2 * k + 1]]);
}

function ringsOf(cells: Cells, id: number, lens: Lens): number[][][] {
  const { vertices, corners, ringOffsets, cellOffsets } = cells;
  const rings = [];
  for (let r = cellOffsets[id]; r < cellOffsets[id + 1]; r++) {
    const ring = [];
    for (let k = ringOffsets[r]; k < ringOffsets[r + 1]; k++) {
      ring.push(lens.toCanvas([vertices[2 * corners[k]], vertices[2 * corners[k] + 1]]));
    }
    rings.push(ring);
  }
  return rings;
}

/** Each cell's low x, low y, high x and high y, and the corners of all that there is to see. */
function boundsOf({ cells, domain }: Result): {
  bounds: Float64Array;
  min: number[];
  max: number[];
} {
  const { count, vertices, corners, ringOffsets, cellOffsets } = cells;
  const bounds = new Float64Array(4 * count);
  const [min, max] = [[...domain.min], [...domain.max]];
  for (let id = 0; id < count; id++) {
    for (let axis = 0; axis < 2; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let k = ringOffsets[cellOffsets[id]]; k < ringOffsets[cellOffsets[id + 1]]; k++) {
        low = Math.min(low, vertices[2 * corners[k] + axis]);
        high = Math.max(high, vertices[2 * corners[k] + axis]);
      }
      bounds[4 * id + axis] = low;
      bounds[4 * id + 2 + axis] = high;
      min[axis] = Math.min(min[axis], low);
      max[axis] = Math.max(max[axis], high);
    }
  }
  return { bounds, min, max };
}

// What a 2D map shows besides its cells.
import type { Result } from "@va/core";
import { type Domain, project, type Ring } from "@va/domain";
import type { ColourScale } from "@va/plot";
import type { Lens } from "./flat-geometry.ts";
import { type Context, fillCell, HIGHLIGHT, type Palette, rectangle, trace } from "./stage.ts";

/** The canvas, as one picture is drawn on it. */
export interface Sheet {
  readonly context: Context;
  readonly lens: Lens;
  readonly palette: Palette;
}

function onCanvas(ring: Ring, lens: Lens): number[][] {
  return Array.from({ length: ring.length / 2 }, (_, k) =>
    lens.toCanvas([ring[2 * k], ring[2 * k + 1]]),
  );
}

function shoresOf({ polygons, min, max }: Domain, lens: Lens): number[][][] {
  return (
    polygons?.flat().map((ring) => onCanvas(ring, lens)) ?? [rectangle(min, max).map(lens.toCanvas)]
  );
}

/** Draws with all that falls outside the domain cut off. */
export function within({ context, lens }: Sheet, domain: Domain, draw: () => void): void {
  context.save();
  trace(context, shoresOf(domain, lens));
  context.clip();
  draw();
  context.restore();
}

/** Islands, and the open water that cells lie on. */
export function drawGround({ context, lens, palette }: Sheet, { domain, report }: Result): void {
  const islands = domain.projection
    ? (domain.polygons?.flatMap((rings) => rings.slice(1)) ?? [])
    : [];
  fillCell(
    context,
    islands.map((ring) => onCanvas(ring, lens)),
    palette.land,
    0,
  );
  if (report.cover < 1 - 1e-6) fillCell(context, shoresOf(domain, lens), palette.water, 0);
}

export function drawSubdomains(
  sheet: Sheet,
  { domain, mixture }: Result,
  colours: ColourScale,
): void {
  if (!mixture) return;
  within(sheet, domain, () => {
    for (const { min, max, scale } of mixture.subdomains) {
      const ring = rectangle(min, max).map(sheet.lens.toCanvas);
      fillCell(sheet.context, [ring], colours.colour(mixture.scales[scale]), 14);
    }
  });
}

/** Shores and walls. An edge that wraps around is dashed. */
export function drawBorder({ context, lens, palette }: Sheet, domain: Domain): void {
  const shores = shoresOf(domain, lens);
  context.strokeStyle = palette.ink;
  context.lineWidth = 0.6;
  if (domain.polygons) {
    trace(context, shores);
    context.stroke();
    return;
  }
  shores[0].forEach(([x, y], k, corners) => {
    const wraps = domain.periodic[1 - (k % 2)];
    const [toX, toY] = corners[(k + 1) % 4];
    context.setLineDash(wraps ? [6, 4] : []);
    context.lineWidth = wraps ? 1.5 : 0.6;
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(toX, toY);
    context.stroke();
  });
  context.setLineDash([]);
}

export function drawPins({ context, lens }: Sheet, { options, domain }: Result): void {
  context.fillStyle = HIGHLIGHT;
  context.strokeStyle = "#fff";
  context.lineWidth = 1.5;
  for (const { at } of options.pin ?? []) {
    const [x, y] = lens.toCanvas(domain.projection ? project(domain.projection, at) : at);
    context.beginPath();
    context.arc(x, y, 4.5, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

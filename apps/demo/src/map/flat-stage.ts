import type { Result } from "@va/core";
import { contains } from "@va/domain";
import type { ColourScale } from "@va/plot";
import { type Extent, indexCells, lensOf, ringsOf } from "./flat-geometry.ts";
import {
  drawBorder,
  drawGround,
  drawPins,
  drawSubdomains,
  type Sheet,
  within,
} from "./flat-layers.ts";
import { encloses, fillCell, type Stage } from "./stage.ts";

/** The stage of a 2D result. */
export function flatStage(result: Result, colours: ColourScale): Stage {
  const { cells, domain } = result;
  const index = indexCells(result);

  function drawCells({ context, lens }: Sheet, extent: Extent): void {
    for (const id of index.meeting(extent)) {
      const size = cells.sizes[id];
      fillCell(
        context,
        ringsOf(cells, id, lens),
        colours.colour(size),
        Math.sqrt(size) * lens.scale,
      );
    }
  }

  /** Pale copies of whole cells, where they come back in over a periodic edge. */
  function drawEchoes(sheet: Sheet): void {
    const { min, max, periodic } = domain;
    const [across, up] = [0, 1].map((a) =>
      periodic[a] ? [0, min[a] - max[a], max[a] - min[a]] : [0],
    );
    const shifts = across.flatMap((dx) => up.map((dy) => [dx, dy])).slice(1);
    within(sheet, domain, () => {
      sheet.context.globalAlpha = 0.35;
      for (const [dx, dy] of shifts) {
        const toCanvas = ([x, y]: readonly number[]): number[] =>
          sheet.lens.toCanvas([x + dx, y + dy]);
        const source = { min: [min[0] - dx, min[1] - dy], max: [max[0] - dx, max[1] - dy] };
        drawCells({ ...sheet, lens: { ...sheet.lens, toCanvas } }, source);
      }
    });
  }

  return {
    draw(context, camera, palette) {
      const lens = lensOf(camera, index);
      const sheet = { context, lens, palette };
      drawGround(sheet, result);
      context.strokeStyle = palette.edge;
      if (camera.subdomains && result.mixture) drawSubdomains(sheet, result, colours);
      else {
        drawEchoes(sheet);
        drawCells(sheet, {
          min: lens.toPlane([0, camera.height]),
          max: lens.toPlane([camera.width, 0]),
        });
      }
      drawBorder(sheet, domain);
      drawPins(sheet, result);
      return lens.scale;
    },

    pick(camera, point) {
      const lens = lensOf(camera, index);
      const at = lens.toPlane(point);
      for (const id of index.meeting({ min: at, max: at })) {
        const rings = ringsOf(cells, id, lens);
        if (encloses(rings, point)) return { id, rings };
      }
      return undefined;
    },

    locate(camera, point) {
      const at = lensOf(camera, index).toPlane(point);
      return contains(domain, at[0], at[1]) ? at : undefined;
    },
  };
}

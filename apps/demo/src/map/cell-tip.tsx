import type { JSX } from "preact";
import { formatNumber } from "../format.ts";
import { Figures, type Row } from "../results/figures.tsx";
import type { PackedResult } from "../work/packed.ts";
import type { Picked } from "./painter.worker.ts";

interface Props extends Picked {
  readonly point: readonly number[];
  readonly result: PackedResult;
  readonly canvas: HTMLCanvasElement;
}

const GAP = 16;

/** A column's value in words; empty where it is missing. */
function shown(value: number | string): string {
  if (typeof value === "string") return value;
  return Number.isFinite(value) ? formatNumber(value, 5) : "";
}

/** A cell's figures, on the side of the pointer that has the more room. */
export function CellTip({
  cell,
  target,
  values,
  point: [x, y],
  result,
  canvas,
}: Props): JSX.Element {
  const { domain, columns = [] } = result;
  const isFlat = domain.dimension === 2;
  const unit = domain.projection ? ` ${domain.projection.unit}` : "";
  const size = (value: number): string => formatNumber(value, 5) + (unit && `${unit}²`);
  const diameter = isFlat
    ? Math.sqrt((4 * cell.size) / Math.PI)
    : Math.cbrt((6 * cell.size) / Math.PI);
  const { clientWidth: width, clientHeight: height } = canvas;
  const place = {
    ...(x <= width / 2 ? { left: `${x + GAP}px` } : { right: `${width - x + GAP}px` }),
    ...(y <= height / 2 ? { top: `${y + GAP}px` } : { bottom: `${height - y + GAP}px` }),
  };
  return (
    <div class="tip" style={place}>
      <b>Cell {cell.id}</b>
      <Figures
        rows={[
          [isFlat ? "Area" : "Volume", size(cell.size)],
          ["Target", target && size(target)],
          ["Diameter", formatNumber(diameter) + unit],
          [isFlat ? "Roundness" : "Sphericity", cell.roundness.toFixed(2)],
          ["Neighbours", String(cell.neighbours.length)],
          ...columns.map(({ name }, k): Row => [name, shown(values[k])]),
        ]}
      />
    </div>
  );
}

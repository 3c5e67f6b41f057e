import { AXIS_HEIGHT, bottomAxis } from "./axis.ts";
import type { ColourScale } from "./colours.ts";
import type { Quantity } from "./quantity.ts";
import { numberLabel, valueAt } from "./scale.ts";
import { element, escapeText, label, type Panel, translate } from "./svg.ts";

const THICKNESS = 9;
const STEPS = 128;

/** The key to a map's colours. It is made of strips, as a gradient would need a page-wide id. */
export function colourBar(scale: ColourScale, quantity: Quantity, width: number): Panel {
  const height = THICKNESS + AXIS_HEIGHT;
  if (scale.min === scale.max) return { width, height: 24, body: swatch(scale, quantity) };
  const strips = Array.from({ length: STEPS }, (_, k) => {
    // Each strip runs on under the next ones, so that no seam shows.
    const x = (k / STEPS) * width;
    // Its very middle is a tie between two of the 256 colours, which engines would break differently.
    const fill = scale.colour(valueAt(scale, (k + 0.4) / STEPS));
    return element("rect", { x, width: Math.min(width - x, width / 32), height: THICKNESS, fill });
  });
  const axis = bottomAxis({ ...scale, name: quantity.name, unit: quantity.unit }, width);
  return { width, height, body: strips.join("") + translate(0, THICKNESS, axis) };
}

function swatch(scale: ColourScale, { name, unit }: Quantity): string {
  const caption = `${escapeText(unit ? `${name} (${unit})` : name)}: ${numberLabel(scale.max)}`;
  const square = element("rect", { width: 14, height: 14, fill: scale.colour(scale.max) });
  return square + label(caption, 21, 12);
}

import { fibreTexture } from "./fibre.ts";
import { InputError } from "./input-error.ts";
import { type Texture, UNIFORM } from "./texture.ts";
import type { Direction } from "./vector.ts";

const EXAMPLE = "fibre:hkl=111,axis=z,spread=10";
const KEYS = ["hkl", "axis", "spread"];
/** Past this, tilts beyond 180° are no longer rare, and the spread would not be their root mean square. */
const WIDEST_SPREAD = 60;
const AXES: Readonly<Record<string, string>> = { x: "100", y: "010", z: "001" };

/**
 * The texture that a text names: `random`, or a fibre such as `fibre:hkl=111,axis=z,spread=10`.
 *
 * A fibre has the crystal direction `hkl` near the sample's `axis` (default: z). Its `spread` (default: 0) is
 * the root mean square of the angle between the two, in degrees.
 *
 * @throws RangeError for any other text.
 *
 * @example
 * ```ts
 * import { ipfColour, parseTexture } from "@va/orientations";
 *
 * const wire = parseTexture("fibre:hkl=111,axis=z");
 * const [angles] = wire.draw(1, Math.random);
 * console.log(ipfColour(angles, [0, 0, 1])); // #0000ff
 * ```
 */
export function parseTexture(spec: string): Texture {
  const text = spec.trim().toLowerCase();
  if (text === "random" || text === "uniform") return UNIFORM;
  const [name, settings = ""] = /^fib(?:re|er)\s*(?::(.*))?$/s.exec(text) ?? [];
  if (name === undefined) {
    throw new InputError(
      `${JSON.stringify(spec)} is no texture; give random, or a fibre such as ${EXAMPLE}`,
    );
  }
  const { hkl, axis = "z", spread = "0" } = parseSettings(settings);
  if (hkl === undefined) throw new InputError(`a fibre needs hkl, as in ${EXAMPLE}`);
  if (!/^[\d.]+$/.test(spread) || !(Number(spread) <= WIDEST_SPREAD)) {
    throw new InputError(
      `a fibre's spread is a number of degrees from 0 to ${WIDEST_SPREAD}, not ${JSON.stringify(spread)}`,
    );
  }
  return fibreTexture({
    hkl: parseIndices(hkl, "hkl is"),
    axis: parseIndices(Object.hasOwn(AXES, axis) ? AXES[axis] : axis, "axis is x, y, z or"),
    spread: Number(spread),
  });
}

function parseSettings(text: string): Partial<Record<string, string>> {
  const settings: Partial<Record<string, string>> = {};
  for (const setting of text.split(",").filter((part) => part.trim() !== "")) {
    const [key, value, extra] = setting.split("=").map((part) => part.trim());
    if (!KEYS.includes(key) || !value || extra !== undefined || key in settings) {
      throw new InputError(
        `a fibre takes hkl, axis and spread, once each, as in ${EXAMPLE}; mend ${JSON.stringify(setting)}`,
      );
    }
    settings[key] = value;
  }
  return settings;
}

/** Miller indices: a digit each, as in `1-10`, or with spaces between, as in `1 1 12`. */
function parseIndices(text: string, subject: string): Direction {
  const [, ...found] =
    /^(-?\d)(-?\d)(-?\d)$/.exec(text) ?? /^(-?\d{1,9}) +(-?\d{1,9}) +(-?\d{1,9})$/.exec(text) ?? [];
  const [h, k, l] = found.map(Number);
  if (h || k || l) return [h, k, l];
  throw new InputError(
    `a fibre's ${subject} three indices, not all 0, as in 111, 1-10 or "1 1 12"; mend ${JSON.stringify(text)}`,
  );
}

/** One law of a target, as the form edits it. */
export interface Law {
  readonly name: string;
  readonly values: Readonly<Record<string, string>>;
}

interface Offer {
  readonly title: string;
  /** Parameters that put the sizes near 1. */
  readonly start: Readonly<Record<string, number>>;
}

/** The laws on offer. */
export const LAWS: ReadonlyMap<string, Offer> = new Map(
  Object.entries<Offer>({
    "power-law": { title: "Power law", start: { exponent: 1.75, min: 0.1, max: 10 } },
    "tapered-power-law": {
      title: "Tapered power law",
      start: { exponent: 1.75, min: 0.1, cutoff: 10 },
    },
    lognormal: { title: "Lognormal", start: { mean: 1, sd: 0.5 } },
    gamma: { title: "Gamma", start: { mean: 1, sd: 0.5 } },
    weibull: { title: "Weibull", start: { mean: 1, sd: 0.5 } },
    normal: { title: "Normal", start: { mean: 1, sd: 0.2 } },
    exponential: { title: "Exponential", start: { mean: 1 } },
    uniform: { title: "Uniform", start: { min: 0.2, max: 2 } },
    constant: { title: "Constant", start: { value: 1 } },
  }),
);

const SHAPE_KEYS = ["exponent", "shape", "sigma", "share"];

/** A law of the catalogue, with its sizes near `size`. */
export function lawNear(name: string, size: number): Law {
  const values = Object.entries(LAWS.get(name)?.start ?? {}).map(([key, value]) => [
    key,
    String(SHAPE_KEYS.includes(key) ? value : Number((value * size).toPrecision(2))),
  ]);
  return { name, values: Object.fromEntries(values) };
}

/** A size that is typical of a law, so that a change of law keeps the user's unit. */
export function typicalSize({ values }: Law): number {
  const { mean, median, value, scale, min, max, cutoff } = values;
  const stated =
    Number(mean ?? median ?? value ?? scale) || Math.sqrt(Number(min) * Number(max ?? cutoff));
  return stated > 0 && Number.isFinite(stated) ? stated : 1;
}

/** Takes a target's text apart, without judging it: that is left to the library. */
export function splitTarget(target: string): Law[] {
  return target.split(/\+(?![\d.])/).map((part) => {
    const [name, list = ""] = part.split(":");
    const pairs = list.split(",").map((pair) => pair.split("=").map((word) => word.trim()));
    const values = pairs.filter(([key]) => key !== "").map(([key, value = ""]) => [key, value]);
    return { name: name.trim(), values: Object.fromEntries(values) };
  });
}

export function joinTarget(laws: readonly Law[]): string {
  const parts = laws.map(({ name, values }) => {
    const given = Object.entries(values).filter(([, value]) => value !== "");
    return `${name}:${given.map((pair) => pair.join("=")).join(",")}`;
  });
  return parts.join("+");
}

import type { Distribution } from "@va/distributions";
import { shortestEdge } from "@va/tessellate";
import { type Features, use } from "../features/features.ts";
import type { Outcome } from "../methods/outcome.ts";
import type { Method, SavedOptions } from "../options/types.ts";
import { say } from "../plan/limits.ts";
import { describePart, largestError, shapeFigures, sizeFigures } from "./figures.ts";
import { collectNotices, type Warn } from "./notices.ts";
import type { Notice, Report, Result } from "./result.ts";

/** What the report needs to know beyond the cells. */
export interface Context {
  readonly options: SavedOptions & { readonly method: Method };
  readonly law?: Distribution;
  readonly notices: readonly Notice[];
  readonly features: Features;
}

/** Connects or wraps the cells as asked, and reports on what the user really gets. */
export function finish(solved: Outcome, { options, law, notices, features }: Context): Result {
  const { notices: later, warn } = collectNotices();
  const outcome = options.connected ? use(features, "connect")(solved, options, warn) : solved;
  const { cells, domain, targets, scaleFactor = 1, emptyParts = [], mixture, labelling } = outcome;
  const maxError = targets ? largestError(cells.sizes, targets) : null;
  // A size that misses the law's range by no more than the solver's error, or round-off, is within it.
  const slack = 1.01 * Math.min(maxError ?? 0, options.tolerance ?? 1e-6) + 1e-14;
  const unpinned = cells.sizes.subarray(options.pin?.length ?? 0);
  const written = options.wrap ? use(features, "wrapCells")(cells, domain) : cells;
  const minEdge = shortestEdge(written, domain, options.stretch);
  const hasLongEdges = (minEdge ?? Infinity) >= (options.minEdge ?? 0);
  if (!hasLongEdges && outcome.converged) warnOfShortEdges(minEdge ?? 0, options, warn);
  const phases = labelling && use(features, "phaseFigures")(cells, labelling, slack);
  if (phases) use(features, "warnOfPhases")(phases, scaleFactor, options, warn);
  const hasShares =
    !phases ||
    !outcome.converged ||
    use(features, "checkShares")(phases, labelling.phases, options, warn);
  const figures = {
    method: options.method,
    dimension: cells.dimension,
    count: cells.count,
    seed: options.seed ?? null,
    converged: outcome.converged && hasLongEdges && hasShares,
    maxError,
    iterations: outcome.iterations ?? 0,
    ...(labelling
      ? sizeFigures(unpinned, use(features, "scaledLaw")(labelling), { scaleFactor: 1, slack })
      : sizeFigures(unpinned, law, { scaleFactor, slack })),
    scaleFactor,
    ...shapeFigures(cells, domain),
    minEdge,
    ...(phases && { phases }),
    emptyParts: emptyParts.map((part) => describePart(part, features)),
  };
  warnOfBrokenCells(figures, warn);
  const all = [...notices, ...later];
  const warnings = all.filter(({ level }) => level === "warning").map(({ text }) => text);
  const report: Report = { ...figures, warnings, notices: all };

  return {
    cells: written,
    domain,
    ...(targets && { targets }),
    ...(outcome.columns && { columns: outcome.columns }),
    options,
    report,
    ...(mixture && { mixture }),
  };
}

function warnOfShortEdges(reached: number, options: SavedOptions, warn: Warn): void {
  const text = `The sizes are exact, but the shortest edge is ${say(reached)} of its cell's diameter, below the \`minEdge\` of ${options.minEdge}; try a lower one, or another \`seed\`.`;
  warn({ code: "short-edges", option: "minEdge", text });
}

function warnOfBrokenCells(figures: Omit<Report, "warnings">, warn: Warn): void {
  const { splitCells, holedCells } = figures;
  if (splitCells + holedCells > 0) {
    warn({
      code: "split-cells",
      option: "connected",
      text: `Cells that the boundary cuts in pieces: ${splitCells}; cells around an island: ${holedCells}. The \`connected\` option makes each cell one polygon without holes.`,
    });
  }
}

// The commands, and which options each takes.
import type { OptionName, OptionSpec } from "@va/core/options";
import type { Action } from "../commands/action.ts";
import type { COMMAND_FLAGS } from "./flags.ts";

export interface CommandSpec {
  readonly name: "generate" | "analyze" | "convert" | "tessellate" | "mixture";
  readonly file?: string;
  readonly summary: string;
  /** Whether the command takes an option of the table. */
  takes(spec: OptionSpec, name: OptionName): boolean;
  readonly flags: readonly (keyof typeof COMMAND_FLAGS)[];
  /** Flags that it takes only to say why it has no use for them. */
  readonly refuses?: readonly (keyof typeof COMMAND_FLAGS)[];
  /** Commands load on demand, so that help and mistakes in flags are answered at once. */
  load(): Promise<{ action: Action }>;
}

function reads(spec: OptionSpec, ...files: readonly string[]): boolean {
  return files.some((file) => spec.reads?.includes(file));
}

export const COMMANDS: readonly CommandSpec[] = [
  {
    name: "generate",
    summary: "make cells whose sizes follow a distribution",
    takes: (spec) => spec.reads?.some((file) => file !== "sites") ?? true,
    flags: ["out", "config", "seeds", "resume", "threads", "json", "quiet"],
    load: () => import("../commands/generate.ts"),
  },
  {
    name: "analyze",
    file: "<file>",
    summary: "describe measured sizes and fit laws to them",
    takes: (spec, name) =>
      reads(spec, "sizes") ||
      ["measure", "section", "coordinates", "crs", "unit", "title", "width", "background"].includes(
        name,
      ),
    flags: ["tailMin", "plotOut", "json", "quiet"],
    load: () => import("../commands/analyze.ts"),
  },
  {
    name: "convert",
    file: "<result.json>",
    summary: "write a saved result in other formats",
    takes: ({ group }, name) => group === "pictures" || ["voxels", "extrude"].includes(name),
    flags: ["out", "threads", "json", "quiet"],
    load: () => import("../commands/convert.ts"),
  },
  {
    name: "tessellate",
    file: "<sites>",
    summary: "make the cells of your own sites",
    takes: (spec) => spec.withSites || reads(spec, "sites", "domain") || spec.group === "pictures",
    flags: ["out", "config", "threads", "json", "quiet"],
    refuses: ["seeds", "resume"],
    load: () => import("../commands/tessellate.ts"),
  },
  {
    name: "mixture",
    summary: "fit the area fractions of the mixture method",
    takes: (spec, name) =>
      (spec.group === "distribution" && !spec.methods) ||
      (spec.group === "mixture" && name !== "subdomains") ||
      name === "dimension" ||
      reads(spec, "sizes", "cdf", "histogram"),
    flags: ["config", "json", "quiet"],
    load: () => import("../commands/mixture.ts"),
  },
];

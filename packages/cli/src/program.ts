import { createRequire } from "node:module";
import { Command, Option } from "commander";
import { createFlags, type Flags } from "./flags.ts";
import { HELP } from "./help.ts";
import { type Terminal, tell } from "./terminal.ts";

/** A command's work, which gives the exit code. */
export type Action = (flags: Flags, terminal: Terminal, file: string) => Promise<number>;

interface Definition {
  readonly name: Exclude<keyof typeof HELP, "va">;
  readonly file?: string;
  readonly summary: string;
  readonly groups: Readonly<Record<string, readonly (keyof Flags)[]>>;
  /** Commands load on demand, so that help and mistakes in flags are answered at once. */
  readonly load: () => Promise<{ action: Action }>;
}

const TARGET = ["target", "sizes", "cdf", "histogram", "measure", "weighting"] as const;
const TABLE = ["column", "sheet", "decimal", "pixelSize", "factor"] as const;
const CURVE = [...TABLE, "shareColumn", "bins"] as const;
const REGION = ["box", "disc", "origin", "domain", "coordinates", "unit"] as const;
const EDGES = ["periodic", "wrap", "connected"] as const;
const FIT = ["scales", "nodes", "quadrature", "offset", "parameters"] as const;
const PICTURE = [
  "picture",
  "title",
  "width",
  "slice",
  "kind",
  "labelUnit",
  "bare",
  "background",
] as const;

const COMMANDS: readonly Definition[] = [
  {
    name: "generate",
    summary: "make cells whose sizes follow a distribution",
    groups: {
      Distribution: TARGET,
      "Count and region": ["count", ...REGION, "dimension", ...EDGES, "rescale"],
      Cells: [
        "method",
        "mixing",
        "rounding",
        "tolerance",
        "seed",
        "concentration",
        "gradient",
        "pin",
      ],
      "Reading tables": CURVE,
      "The mixture method": [...FIT, "subdomains"],
      Pictures: PICTURE,
      General: ["out", "config", "json", "quiet"],
    },
    load: () => import("./commands/generate.ts"),
  },
  {
    name: "analyze",
    file: "<file>",
    summary: "describe measured sizes and fit laws to them",
    groups: {
      "Reading tables": ["measure", ...TABLE],
      "Reading polygons": ["coordinates", "unit"],
      Pictures: ["title", "width", "background"],
      General: ["tailMin", "out", "json", "quiet"],
    },
    load: () => import("./commands/analyze.ts"),
  },
  {
    name: "convert",
    file: "<result.json>",
    summary: "write a saved result in other formats",
    groups: { Pictures: PICTURE, General: ["out", "json", "quiet"] },
    load: () => import("./commands/convert.ts"),
  },
  {
    name: "tessellate",
    file: "<sites>",
    summary: "make the cells of your own sites",
    groups: {
      Region: [...REGION, "dimension", ...EDGES],
      Sizes: ["solve", "rescale", "tolerance"],
      "Reading tables": ["axes", "column", "sheet", "decimal"],
      Pictures: PICTURE,
      General: ["out", "config", "json", "quiet"],
    },
    load: () => import("./commands/tessellate.ts"),
  },
  {
    name: "mixture",
    summary: "fit the area fractions of the mixture method",
    groups: {
      Distribution: [...TARGET, "dimension"],
      Fit: FIT,
      "Reading tables": CURVE,
      General: ["config", "json", "quiet"],
    },
    load: () => import("./commands/mixture.ts"),
  },
];

/** The `va` program. It throws in place of exiting, and gives a command's exit code to `done`. */
export function createProgram(terminal: Terminal, done: (code: number) => void): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  let hint = "va --help";
  const program = new Command("va")
    .description("Voronoi and power cells whose sizes follow the distribution you ask for.")
    .optionsGroup("General:")
    .version(version, "-V, --version", "show the version")
    .addHelpText("after", HELP.va)
    .addHelpOption(new Option("-h, --help", "show this help").helpGroup("General:"))
    .exitOverride()
    .configureHelp({ minWidthToWrap: 30 })
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text) => {
        const message = text.replace(/^error: /, "").trim();
        const mended = /is invalid\.|Did you mean/.test(message);
        tell(terminal, "error", mended ? message : `${message.replace(/\.$/, "")}; see ${hint}`);
      },
    })
    .hook("preSubcommand", (_, command) => {
      hint = `va ${command.name()} --help`;
    });

  for (const { name, file, summary, groups, load } of COMMANDS) {
    const command = program.command(name).description(summary).addHelpText("after", HELP[name]);
    if (file) command.argument(file);
    const flags = createFlags();
    // The files that follow a list would be taken for part of it.
    if (name === "analyze") flags.out = onePicture();
    for (const [heading, names] of Object.entries(groups)) {
      for (const key of names) {
        command.addOption(flags[key].helpGroup(`${heading}:`));
        const saved = key === "wrap" || key === "connected" || key === "rescale";
        if (saved) command.addOption(new Option(`--no-${key}`).hideHelp());
      }
    }
    command.action(async () => {
      const { action } = await load();
      done(await action(command.opts<Flags>(), terminal, command.args[0]));
    });
  }
  return program;
}

function onePicture(): Option {
  return new Option(
    "-o, --out <file>",
    "a plot of the fits, as .svg or .png; repeatable",
  ).argParser((file: string, earlier: string[] = []) => [...earlier, file]);
}

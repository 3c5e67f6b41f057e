import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { type Package, ROOT } from "../../scripts/workspace.ts";
import { blocksOf } from "../docs/markdown.ts";

const SPY = new URL("spy.js", import.meta.url);

// What npm adds for a script of ours would lend the project this checkout's tools.
const PATH = (process.env.PATH ?? "")
  .split(delimiter)
  .filter((folder) => !folder.includes("node_modules"));

const ENV = {
  ...process.env,
  NODE_ENV: undefined,
  NODE_PATH: undefined,
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_fetch_retries: "5",
  // Were `va` not installed, npx would otherwise fetch a stranger's package of that name.
  npm_config_yes: "false",
};

/** What spy.js saw of a run. */
export interface Spied {
  readonly readyWorkers: number;
  readonly wasmExports: string[];
  readonly modules: string[];
}

/** The path of one of the workspace's development tools. */
export function tool(name: string): string {
  return join(ROOT, "node_modules/.bin", name);
}

export function tarballOf({ id, manifest }: Package): string {
  return join(ROOT, "out/tarballs", `va-${id}-${manifest.version}.tgz`);
}

/** The commands in the `sh` blocks of a page, each on one line. */
export function linesOf(markdown: string): string[] {
  return blocksOf(markdown, "sh")
    .flatMap(({ code }) => code.replaceAll("\\\n", " ").split("\n"))
    .filter((line) => /^[^\s#]/.test(line));
}

/** A user's project: an empty folder outside the checkout. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "va-install-")));

  private readonly settings: NodeJS.ProcessEnv;

  /** @param settings - Further variables for the environment of its programs. */
  constructor(settings: NodeJS.ProcessEnv = {}) {
    this.settings = settings;
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
  }

  bytes(path: string): Buffer {
    return readFileSync(join(this.folder, path));
  }

  read(path: string): string {
    return String(this.bytes(path));
  }

  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  /** The standard output of a program, which must succeed. Even a global install stays in the project. */
  run(program: string, ...args: string[]): Promise<string> {
    const cwd = this.folder;
    const bins = ["node_modules/.bin", "global/bin"].map((folder) => join(cwd, folder));
    const env = {
      ...ENV,
      ...this.settings,
      PATH: [...bins, ...PATH].join(delimiter),
      npm_config_prefix: join(cwd, "global"),
    };
    return new Promise((done, fail) => {
      execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
        if (error) fail(new Error(`${error.message}\n${stdout}`));
        else done(stdout);
      });
    });
  }

  /** Runs a line of the docs as a reader would type it, with this checkout as their clone. */
  type(line: string): Promise<string> {
    const typed = line.replaceAll("/path/to/voronoi-area", resolve(ROOT));
    return this.run("bash", "-o", "pipefail", "-ec", typed);
  }

  /** Runs the installed `va` with spy.js, and gives its report beside what was seen. */
  async spy(args: string): Promise<Spied & { report }> {
    const report = JSON.parse(await this.type(`NODE_OPTIONS=--import=${SPY} va ${args} --json`));
    return { report, ...JSON.parse(this.read("spied.json")) };
  }

  /** Compiles modules strictly against the installed types, runs them, and gives what they print. */
  async runTypeScript(...modules: string[]): Promise<string> {
    const names = modules.map((_, k) => `example-${k}`);
    for (const [k, code] of modules.entries()) this.write(`${names[k]}.ts`, code);
    const compilerOptions = {
      strict: true,
      module: "NodeNext",
      target: "ES2023",
      skipDefaultLibCheck: true,
      types: ["node"],
      typeRoots: [join(ROOT, "node_modules/@types")],
    };
    const files = names.map((name) => `${name}.ts`);
    this.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    await this.run(tool("tsc"));
    let output = "";
    for (const name of names) output += await this.run("node", `${name}.js`);
    return output;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

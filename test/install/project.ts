import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { type Package, ROOT } from "../../scripts/workspace.ts";

// What npm adds for a script of ours would lend the project this checkout's tools.
const env = {
  ...process.env,
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  NODE_ENV: undefined,
  NODE_PATH: undefined,
};

/** The path of one of the workspace's development tools. */
export function tool(name: string): string {
  return join(ROOT, "node_modules/.bin", name);
}

export function tarballOf({ id, manifest }: Package): string {
  return join(ROOT, "out/tarballs", `va-${id}-${manifest.version}.tgz`);
}

/** A user's project: an empty folder outside the checkout. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "va-install-")));

  constructor() {
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), "utf8");
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /** The standard output of a program, which must succeed. */
  run(program: string, ...args: string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      execFile(program, args, { cwd: this.folder, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve(stdout);
      });
    });
  }

  async install(...packages: string[]): Promise<void> {
    await this.run("npm", "install", "--no-audit", "--no-fund", "--fetch-retries=5", ...packages);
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

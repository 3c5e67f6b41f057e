import { join } from "node:path";
import { build, preview, type Rolldown } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { PACKAGES } from "../../../scripts/workspace.ts";
import { importFromDemo } from "../../docs/demo.ts";
import type { Project } from "../project.ts";

/** A page needs these to share memory between threads. */
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** What Vite, with no settings of the user's, makes of the installed packages. */
export function checkBundles(project: Project, prefix: string): void {
  const config = { root: project.folder, configFile: false, logLevel: "error" } as const;

  /** A module bundled for a browser: its first chunk's code and files, and the files of all chunks. */
  async function bundle(source: string) {
    project.write("entry.js", source);
    const input = join(project.folder, "entry.js");
    const { output } = (await build({
      ...config,
      build: { write: false, rolldownOptions: { input, preserveEntrySignatures: "strict" } },
    })) as Rolldown.RolldownOutput;
    const filesOf = ({ modules = {} }): string[] =>
      Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
    return { code: output[0].code, files: filesOf(output[0]), all: output.flatMap(filesOf) };
  }

  test("a bundler keeps only what is imported", async () => {
    const view = await bundle(`export { cellAt } from "${prefix}/core";`);
    expect(view.code).toContain("there is no cell");
    expect(view.code.length).toBeLessThan(3000);

    const law = await bundle(`export { powerLaw } from "${prefix}/distributions";`);
    expect(law.files.join()).toContain("laws/power-law.js");
    expect(law.files.filter((file) => /\/fit\/|spec\.js|poisson/.test(file))).toEqual([]);

    const writer = await bundle(`export { writeCsv } from "${prefix}/io";`);
    expect(writer.files.filter((file) => /excel|fflate|zod|ml-matrix/.test(file))).toEqual([]);
  });

  test("all but the command line bundles for a browser, without what is meant for Node", async () => {
    const lines = PACKAGES.filter(({ id }) => id !== "cli").map(
      ({ id }) => `export * as ${id} from "${prefix}/${id}";`,
    );
    const { all } = await bundle(lines.join("\n"));
    expect(all.join()).toContain("generate.js");
    const forNode = /browser-external|\/(dist|src)\/node\/|\/(wasm|products)\/bytes\.js/;
    expect(all.filter((file) => forNode.test(file))).toEqual([]);
  });

  test("a built page makes grains in a browser, with a worker", async () => {
    project.write("index.html", '<script type="module" src="page.js"></script>');
    project.write(
      "page.js",
      `import { generate } from "${prefix}/core"; window.generate = generate;`,
    );
    await build(config);
    const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0, headers } });
    onTestFinished(() => server.close());
    const { launchBrowser } = await importFromDemo("browser");
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    const { report, messages } = await page.evaluate(`(async () => {
      const messages = [];
      window.Worker = class extends Worker {
        constructor(...rest) {
          super(...rest);
          this.addEventListener("message", ({ data }) => messages.push(data));
        }
      };
      const grains = { target: "lognormal:mean=1,sd=0.5", dimension: 3, count: 15000, method: "power" };
      const { report } = await generate({ ...grains, tolerance: 0.01, threads: 2, seed: 1 });
      return { report, messages };
    })()`);
    expect(report).toMatchObject({ converged: true, count: 15_000 });
    expect(messages).toContain("ready");
  });
}

import { expect, test } from "vitest";
import { PACKAGES, withSiblings } from "../../scripts/workspace.ts";
import { blocksOf, read } from "./markdown.ts";

const READMES = PACKAGES.map((pack) => ({
  pack,
  name: pack.manifest.name,
  text: read(`packages/${pack.id}/README.md`),
}));

test.for(READMES)(
  "the README of $name installs exactly the tarballs that it needs",
  ({ pack, text }) => {
    const [own, ...siblings] = withSiblings(pack).map(({ id }) => id);
    const ids = siblings.length > 0 ? `{${[own, ...siblings.sort()]}}` : own;
    expect(text.match(/^npm install .*/gm)).toEqual([
      `npm install /path/to/voronoi-area/out/tarballs/va-${ids}-*.tgz`,
    ]);
  },
);

test.for(READMES)(
  "the examples of $name import it, and only what its line installs",
  ({ pack, name, text }) => {
    const imported = blocksOf(text, "ts").flatMap(({ code }) =>
      Array.from(code.matchAll(/(?:from |import\()"(?!node:)([^"]*)"/g), ([, module]) => module),
    );
    const installed = withSiblings(pack).map(({ manifest }) => manifest.name);
    expect(imported).toContain(name);
    expect(imported.filter((module) => !installed.includes(module))).toEqual([]);
  },
);

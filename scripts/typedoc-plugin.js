// Makes one site of the workspace: packages under their own names and READMEs, guides under their
// titles, and a way to the demo. typedoc loads it with plain Node, hence JavaScript.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Converter, JSX, MinimalSourceFile, normalizePath, ReflectionKind } from "typedoc";

/** @param {import("typedoc").Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const id = module.name.split("/")[0];
      const path = normalizePath(resolve("packages", id, "README.md"));
      const text = readFileSync(path, "utf8").replace(/^# .*\n/, "");
      const source = new MinimalSourceFile(text, path);
      module.name = `@va/${id}`;
      module.readme = app.converter.parseRawComment(source, project.files).content;
      project.files.registerReflection(path, module);
    }

    // The guides follow the README's table, which is in reading order.
    const readme = readFileSync("README.md", "utf8");
    const place = (/** @type {{ name: string }} */ { name }) =>
      readme.lastIndexOf(`(docs/${name}.md)`);
    project.documents?.sort((a, b) => place(a) - place(b));
    project.childrenIncludingDocuments = [
      ...(project.documents ?? []),
      ...(project.children ?? []),
    ];
    for (const guide of project.documents ?? []) {
      const title = /^# (.*)/.exec(guide.content.map(({ text }) => text).join(""));
      if (title) guide.name = title[1].replaceAll("`", "");
    }
  });

  app.renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "nav",
      { class: "tsd-navigation" },
      JSX.createElement("a", { href: context.relativeURL("demo/index.html") }, "Open the demo"),
    ),
  );
}

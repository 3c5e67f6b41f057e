// Makes one site of the workspace: packages under their own names and READMEs, guides under their
// titles, options in groups, and ways to the demo. typedoc loads it with plain Node, hence JavaScript.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { tsImport } from "tsx/esm/api";
import {
  Comment,
  Converter,
  JSX,
  MinimalSourceFile,
  normalizePath,
  PageEvent,
  ReflectionFlag,
  ReflectionGroup,
  ReflectionKind,
} from "typedoc";

/** @typedef {import("typedoc").Application} Application */
/** @typedef {import("typedoc").ProjectReflection} Project */

/** @type {typeof import("./option-groups.ts")} */
const { groupOptions } = await tsImport("./option-groups.ts", import.meta.url);

/** Where `npm run demo` serves the demo, and so where the guides' links to it lead. */
const LOCAL_DEMO = "http://localhost:5173/";
/** Where the site has its own copy. */
const SITE_DEMO = "demo/index.html";
/** The interfaces that have too many options to read as one list. */
const GROUPED = ["GenerateOptions", "SitesOptions", "SavedOptions"];
const LOW_LEVEL = "The packages use these among themselves. Your own code will seldom need them.";

/** @param {Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    namePackages(app, project);
    orderGuides(project);
    hideUnexportedBases(project);
  });
  // typedoc makes its own groups at the priority -100.
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => arrangeGroups(project), -150);

  app.renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "nav",
      { class: "tsd-navigation" },
      JSX.createElement("a", { href: context.relativeURL(SITE_DEMO) }, "Open the demo"),
    ),
  );
  app.renderer.on(PageEvent.END, (page) => {
    const root = "../".repeat(page.url.split("/").length - 1);
    page.contents = page.contents?.replaceAll(`href="${LOCAL_DEMO}`, `href="${root}${SITE_DEMO}`);
  });
}

/**
 * Gives each package the name that it is imported by, and its README.
 *
 * @param {Application} app
 * @param {Project} project
 */
function namePackages(app, project) {
  const modules = project.getChildrenByKind(ReflectionKind.Module);
  for (const module of modules) {
    const id = module.name.split("/")[0];
    // A sub-path, such as "core/src/options", has no README of its own.
    if (/^@va\/|\/src\//.test(module.name)) {
      module.name = module.name.replace(/^(\w+)\/src\//, "@va/$1/");
      continue;
    }
    const path = normalizePath(resolve("packages", id, "README.md"));
    const text = readFileSync(path, "utf8").replace(/^# .*\n/, "");
    const source = new MinimalSourceFile(text, path);
    module.name = `@va/${id}`;
    module.readme = app.converter.parseRawComment(source, project.files).content;
    project.files.registerReflection(path, module);
  }
  // By default typedoc would ask for doc comments in the root package alone, which has no code.
  const names = modules.map(({ name }) => name.split("/", 2).join("/"));
  app.options.setValue("packagesRequiringDocumentation", names);
}

/**
 * Puts the guides in the order of the README's table, which is the reading order, under their titles.
 *
 * @param {Project} project
 */
function orderGuides(project) {
  const table = readFileSync("README.md", "utf8").split("\n## Docs\n")[1].split("\n## ")[0];
  const order = Array.from(table.matchAll(/([\w-]+)\.md\)/g), ([, name]) => name);
  const place = (/** @type {{ name: string }} */ { name }) => {
    if (!order.includes(basename(name))) throw new Error(`the README's table lacks ${name}`);
    return order.indexOf(basename(name));
  };
  project.documents?.sort((a, b) => place(a) - place(b));
  project.childrenIncludingDocuments = [...(project.documents ?? []), ...(project.children ?? [])];
  for (const guide of project.documents ?? []) {
    const title = /^# ([^:\n]*)/.exec(guide.content.map(({ text }) => text).join(""));
    if (title) guide.name = title[1].replaceAll("`", "");
  }
}

/**
 * Shows the members of a base class that no one can import as those of the class that extends it.
 *
 * @param {Project} project
 */
function hideUnexportedBases(project) {
  for (const type of project.getReflectionsByKind(ReflectionKind.Class)) {
    if (!type.isDeclaration()) continue;
    const base = type.extendedTypes?.[0];
    if (base?.type !== "reference" || base.reflection || !base.package?.startsWith("@va/"))
      continue;
    type.extendedTypes = undefined;
    for (const member of type.children ?? []) {
      for (const part of [member, ...member.getAllSignatures()]) {
        part.inheritedFrom = undefined;
        part.overwrites = undefined;
      }
      member.setFlag(ReflectionFlag.Inherited, false);
    }
  }
}

/**
 * Groups the options as the help does, and folds each package's exports by their groups in the sidebar.
 *
 * @param {Project} project
 */
function arrangeGroups(project) {
  for (const name of GROUPED) {
    const options = project.getChildByName(["@va/core", name]);
    if (!options?.isDeclaration()) throw new Error(`@va/core has no interface ${name}`);
    options.groups = groupOptions(options.children ?? []).map(({ title, members }) => {
      // Which smaller interface declares an option is of no use to someone who looks it up.
      for (const member of members) {
        member.inheritedFrom = undefined;
        member.setFlag(ReflectionFlag.Inherited, false);
      }
      return Object.assign(new ReflectionGroup(title, options), { children: members });
    });
    // The declaration at the top of the page lists them in this order too.
    options.children = options.groups.flatMap(({ children }) =>
      children.filter((child) => child.isDeclaration()),
    );
  }
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    module.comment ??= new Comment();
    module.comment.modifierTags.add("@showGroups");
    const lowLevel = module.groups?.find(({ title }) => title === "Low-level");
    if (lowLevel) lowLevel.description = [{ kind: "text", text: LOW_LEVEL }];
  }
}

// How the API reference groups the options of a run: as `va generate --help` groups their flags.
import { type OptionGroup, type OptionSpec, optionTable } from "@va/core/options";

const COMMON = "Common options";
const RUN = "Watching and stopping a run";

const HEADINGS: Readonly<Record<OptionGroup, string>> = {
  distribution: "Distribution",
  region: "Count and region",
  cells: "Cells",
  floes: "Floes",
  grains: "Grains",
  reading: "Reading files",
  mixture: "The mixture method",
  pictures: "Pictures",
};

const tabled = Object.entries<OptionSpec>(optionTable).map(
  ([name, { common, group }]) => [name, common ? COMMON : HEADINGS[group]] as const,
);
/** The heading of every option, in the order shown. The table lacks the first two and the last three. */
const HEADING_OF: ReadonlyMap<string, string> = new Map([
  ["sites", COMMON],
  ["weights", COMMON],
  ...tabled,
  ["threads", HEADINGS.cells],
  ["onProgress", RUN],
  ["signal", RUN],
]);

/** Sorts the members of an interface of options under their headings, the common ones first. */
export function groupOptions<Member extends { readonly name: string }>(
  members: readonly Member[],
): { title: string; members: Member[] }[] {
  const stray = members.find(({ name }) => !HEADING_OF.has(name));
  if (stray) throw new Error(`give the option ${stray.name} a heading in scripts/option-groups.ts`);
  const ordered = [...HEADING_OF.keys()].flatMap((key) =>
    members.filter(({ name }) => name === key),
  );
  return [COMMON, ...Object.values(HEADINGS), RUN]
    .map((title) => ({
      title,
      members: ordered.filter(({ name }) => HEADING_OF.get(name) === title),
    }))
    .filter((group) => group.members.length > 0);
}

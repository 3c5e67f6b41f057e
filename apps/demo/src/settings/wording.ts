// The library names options in backticks, and leaves it to each program to say where they are set.
import { type OptionName, optionTable } from "@va/core/options";
import { labelOf, titleOf } from "./controls.ts";

type Rewrite = readonly [pattern: RegExp, replacement: string];

/** Advice that the page follows in another way than by a control of the option's name. */
const PHRASES: readonly Rewrite[] = [
  [/run again, or set `threads` to 1/, "reload the page to run again"],
  [/repeat it with `config`/, "drop it on the page to open it"],
  [/read the file with `(\w+)` or `(\w+)`/, "set “Read as” to `$1` or `$2`"],
  [/(?:read the file with|use) `(cdf|histogram)`/, "set “Read as” to `$1`"],
  [/it may suit `concentration`/, "it may suit “Concentration grid”"],
  [/it may suit `domain`/, "it may suit “Use an outline”"],
  [/give (?:one|an outline) as `domain`/, "open an outline with “Use an outline”"],
  [/give a `box`, `disc` or `domain`/, "choose a “Shape” that has a size"],
  [/a `box`, `disc` or `domain`/, "a “Shape” that has a size"],
  [/leave out `count` or the domain/, "clear `count`, choose a “Shape” that fits the cells"],
  [/leave out the region/, "choose a “Shape” that fits the cells"],
  [/give a `box` of three sides/, "set “Shape” to “3D box”"],
  [/The `gradient` sorts/, "The choice of `gradient` sorts"],
  [/since `(phase|pin)`/, "since a `$1`"],
  [/give `extrude` in place of `height`/, "clear `height`, and extrude them"],
  [/can be `connected`/, "can each be one piece"],
  [/^`section` needs/, "a plane cut needs"],
  [/(give `(\w+)` [^;]*, or )(`\2`)/, "$1give $3"],
  [/give a `target` such as .*/, "choose a “Law”, or open a file of sizes"],
  [/, or equally long rows of shares from 0 to 1/, ""],
];

/** A law's parameters have a field each, so the way to write a law as text is of no use there. */
const LAW_PHRASES: readonly Rewrite[] = [
  [/; write .*\(any law also takes min and max\)/, ""],
  [/; write name:key=value.*/, "; choose a “Law” from the menu"],
  [/\bsd\b(?!=)/g, "“Std. dev.”"],
];

/** Options that no one control stands for, as the plain words for what they give. */
const NOUNS: Readonly<Partial<Record<OptionName, string>>> = {
  sizes: "sizes",
  box: "box",
  domain: "domain",
  dimension: "the “Shape”",
  phase: "phase",
  pin: "pinned cell",
  columns: "columns",
};

/** A message that refuses an option starts with its bare name. */
const SUBJECT =
  /^(\w+)(?= (?:must be|is for|has no meaning|cannot go|fits the|nested is|\d\S* has))/;

/** The user's own text, which stays as it is; or an option, with any verb before it and words after it. */
const MENTION =
  /"[^"]*"|(?:\b(give|use|add|try|leave out) )?`(\w+)`( to\b)?( (?!or\b|and\b)[\w-]+(?:(?:,| or) (?!(?:or|give|use|add|try|leave)\b)[\w-]+)*)?/g;

const isOption = (name: string): name is OptionName => Object.hasOwn(optionTable, name);

/** What a message calls an option: the label of its control, without the explanation after a comma. */
function nameOf(option: OptionName): string {
  return NOUNS[option] ?? `“${labelOf(option).split(",")[0]}”`;
}

/** Words that follow an option, with the values of its menu as the menu shows them. */
function withTitles(option: OptionName, words: string): string {
  const { choices } = optionTable[option].type;
  return words.replace(/[\w-]+/g, (word) =>
    choices?.includes(word) ? `“${titleOf(option, word)}”` : word,
  );
}

/** One mention of an option, as what to do with its control. */
function mention(verb: string, option: OptionName, to: string, words: string): string {
  const name = nameOf(option);
  const values = withTitles(option, words);
  const lead = verb && `${verb} `;
  if (values.startsWith(" “") && !to) {
    return ["give", "use"].includes(verb)
      ? `set ${name} to${values}`
      : `${lead}${name} set to${values}`;
  }
  const isSwitch = optionTable[option].type.schema.type === "boolean";
  const act = verb === "leave out" ? (isSwitch ? "untick " : "clear ") : isSwitch ? "tick " : lead;
  return `${verb && act}${name}${to}${values}`;
}

/** A message of the library, in terms of the controls on the page. `blamed` is the option at fault. */
export function inPageWords(message: string, blamed?: string): string {
  const phrases = blamed === "target" ? [...LAW_PHRASES, ...PHRASES] : PHRASES;
  const marked = message.replace(SUBJECT, (name) => (isOption(name) ? `\`${name}\`` : name));
  return phrases
    .reduce((text, phrase) => text.replace(...phrase), marked)
    .replace(MENTION, (whole, verb = "", name = "", to = "", words = "") =>
      isOption(name) ? mention(verb, name, to, words) : whole,
    );
}

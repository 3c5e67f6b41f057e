import type { Domain } from "@va/domain";
import type { EmptyPart } from "../plan/empty-parts.ts";
import { say } from "../plan/limits.ts";
import { sum } from "../plan/strata.ts";
import type { Warn } from "./notices.ts";

/** Why a part of the domain can stay empty, by the code of the notice that says so. */
const CAUSES = {
  "parts-too-small": {
    level: "warning",
    option: "target",
    clause: "that are too small for a cell",
  },
  "parts-too-open": {
    level: "warning",
    option: "concentration",
    clause: "where `concentration` leaves too little for a cell",
  },
  "parts-beyond-count": {
    level: "warning",
    option: "count",
    clause: "for which `count` leaves no cell",
  },
  "parts-all-water": {
    level: "note",
    option: "concentration",
    clause: "where `concentration` is 0",
  },
} as const;

/** Gives one notice for each cause, and returns the parts that the user did not ask to stay empty. */
export function reportEmptyParts(emptyParts: readonly EmptyPart[], warn: Warn): Domain[] {
  for (const [code, { level, option, clause }] of Object.entries(CAUSES)) {
    const sizes = emptyParts.filter(({ cause }) => cause === code).map(({ region }) => region.size);
    if (sizes.length === 0) continue;
    const text = `Parts of the domain ${clause} stay empty: ${sizes.length}, with an area of ${say(sum(sizes))} in all.`;
    warn({ code, level, option, text });
  }
  return emptyParts.filter(({ cause }) => cause !== "parts-all-water").map(({ region }) => region);
}

import type { Allowances } from "./compare.ts";

/** The changes to released types that pass the check, each with its reason. */
export const ALLOWANCES: Allowances = {
  growing: {},
  madeByLibrary: [],
};

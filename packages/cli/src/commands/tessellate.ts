import { fromSites, type Result, type RunOptions, type SitesOptions } from "@va/core";
import { type OptionName, optionTable, statedDimension } from "@va/core/options";
import { InputError } from "@va/domain";
import { readSites } from "@va/io";
import { planRun } from "../ensemble/plan.ts";
import { tellNotices } from "../print/terminal.ts";
import { nameOf, withInput } from "../read/input.ts";
import { gatherOptions, inputPaths } from "../read/options.ts";
import { connectedFor } from "../write/one-ring.ts";
import { checkOutputs } from "../write/outputs.ts";
import type { Action } from "./action.ts";
import { deliver } from "./deliver.ts";

/** `va tessellate` */
export const action: Action = async (flags, terminal, file) => {
  if (flags.seeds !== undefined || flags.resume) {
    throw new InputError(
      `${flags.resume ? "--resume" : "--seeds"} is for va generate, since given sites have the same cells for every seed; to draw their columns anew, loop over --seed`,
    );
  }
  const outputs = await planRun(flags, [file, ...inputPaths(flags)]);
  const all = await gatherOptions(flags, terminal);
  const {
    notes: _,
    notices,
    ...table
  } = await withInput(file, async (input) =>
    readSites(await input.bytes(), { ...flags, dimension: statedDimension(all) }),
  );
  tellNotices(terminal, notices, { quiet: flags.quiet, about: nameOf(file) });
  // The config file may be that of a whole `va generate` run.
  const heeded = Object.entries(all).filter(([name]) => optionTable[name as OptionName].withSites);
  const given: SitesOptions = { ...Object.fromEntries(heeded), ...table };
  const options = connectedFor(given, outputs, flags, terminal);
  checkOutputs(outputs, flags, options);

  const make = (watch: RunOptions): Promise<Result> =>
    fromSites({ ...options, ...watch }).catch((error) => {
      // These three options are columns of the file, not flags.
      if (!["sites", "weights", "sizes"].includes(error?.option)) throw error;
      throw new InputError(`${nameOf(file)}: ${error.message}`);
    });
  const { report } = await deliver(make, outputs, flags, terminal);
  return report.converged ? 0 : 3;
};

import { generate } from "@va/core";
import { InputError } from "@va/domain";
import { planRun } from "../ensemble/plan.ts";
import { gatherOptions, inputPaths, refuseIdleFlags } from "../read/options.ts";
import { connectedFor } from "../write/one-ring.ts";
import { checkOutputs } from "../write/outputs.ts";
import type { Action } from "./action.ts";
import { deliver } from "./deliver.ts";

/** `va generate` */
export const action: Action = async (flags, terminal) => {
  refuseIdleFlags(flags);
  if (flags.seeds !== undefined) {
    const { runEnsemble } = await import("../ensemble/ensemble.ts");
    return runEnsemble(flags.seeds, flags, terminal);
  }
  if (flags.resume)
    throw new InputError("--resume is for an ensemble; add --seeds, or leave it out");
  const outputs = await planRun(flags, inputPaths(flags));
  const options = connectedFor(await gatherOptions(flags, terminal), outputs, flags, terminal);
  checkOutputs(outputs, flags, options);
  const { report } = await deliver(
    (watch) => generate({ ...options, ...watch }),
    outputs,
    flags,
    terminal,
  );
  return report.converged ? 0 : 3;
};

import { generate } from "@va/core";
import { deliver } from "../deliver.ts";
import { gatherOptions, inputPaths, refuseIdleFlags, statedDimension } from "../options.ts";
import { checkOutputs, planOutputs } from "../outputs.ts";
import type { Action } from "../program.ts";

/** `va generate` */
export const action: Action = async (flags, terminal) => {
  refuseIdleFlags(flags);
  const outputs = await planOutputs(flags, inputPaths(flags));
  const options = await gatherOptions(flags, terminal);
  const solid = options.measure === "volume" || options.origin?.length === 3;
  const dimension = statedDimension(options) ?? (solid ? 3 : 2);
  checkOutputs(outputs, flags, { ...options, dimension });
  const { report } = await deliver(
    (watch) => generate({ ...options, ...watch }),
    outputs,
    flags,
    terminal,
  );
  return report.converged ? 0 : 3;
};

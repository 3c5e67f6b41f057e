import { fitMixture } from "@va/core";
import { printJson } from "../deliver.ts";
import { figure, table } from "../layout.ts";
import { gatherOptions, refuseIdleFlags, statedDimension } from "../options.ts";
import type { Action } from "../program.ts";

/** `va mixture` */
export const action: Action = async (flags, terminal) => {
  refuseIdleFlags(flags);
  const options = await gatherOptions(flags, terminal);
  const fit = fitMixture({ ...options, dimension: statedDimension(options) });
  if (flags.json) printJson(fit, terminal);
  else {
    const rows = fit.scales.map((scale, k) => [figure(scale, 6), fit.fractions[k].toFixed(5)]);
    terminal.stdout.write(
      `${table([["scale", "share of the domain"], ...rows])}\n${table([
        ["offset", figure(fit.offset, 6)],
        ["objective", figure(fit.objective, 7)],
      ])}`,
    );
  }
  return 0;
};

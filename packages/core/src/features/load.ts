// A plain run in a box needs a third of the library. The rest is imported before a run's steps begin, if
// its options ask for it, so that a page downloads only what it uses. Import these modules elsewhere for
// their types alone: test/size fails when one of them gets into every bundle.
import type { GenerateOptions, SitesOptions } from "../options/types.ts";
import type { Features } from "./features.ts";

type Loadable = Partial<
  typeof import("./outline.ts") &
    typeof import("./finishing.ts") &
    typeof import("./grains.ts") &
    typeof import("../methods/advice.ts") &
    Pick<typeof import("@va/tessellate"), "Diagram"> &
    typeof import("../plan/pins.ts") &
    typeof import("../plan/concentration.ts") &
    typeof import("./rows.ts") &
    typeof import("../methods/floes/with-floes.ts")
>;

declare module "./features.ts" {
  interface Features extends Loadable {}
}

/** The code that changes or describes finished cells, and that reads an outline. */
export async function loadSitesFeatures(options: Omit<SitesOptions, "sites">): Promise<Features> {
  const { domain, height, connected, wrap, voxels, orientations, thickness } = options;
  return merge([
    (domain || height) && import("./outline.ts"),
    (connected || wrap || voxels || (orientations ?? thickness) !== undefined) &&
      import("./finishing.ts"),
  ]);
}

/** All the code that the options of `generate` need, besides their method. */
export async function loadFeatures(options: GenerateOptions): Promise<Features> {
  const { section, phase, minEdge, stretch, gap, method, concentration } = options;
  const makesFloes = gap !== undefined || (method === "nested" && concentration !== undefined);
  return merge([
    loadSitesFeatures(options),
    (section || phase || minEdge || stretch) && import("./grains.ts"),
    options.pin && import("../plan/pins.ts"),
    (concentration || makesFloes) && import("../plan/concentration.ts"),
    options.oneEach && import("./rows.ts"),
    makesFloes && import("../methods/floes/with-floes.ts"),
  ]);
}

async function merge(modules: (Promise<Features> | false | 0 | undefined)[]): Promise<Features> {
  return Object.assign({}, ...(await Promise.all(modules)));
}

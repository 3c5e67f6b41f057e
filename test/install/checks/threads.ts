import { expect, test } from "vitest";
import type { Project } from "../project.ts";

const TARGET = "--target lognormal:mean=1,sd=0.5";

/** Workers and processes start from files of their own, which no import names and a build could lose. */
export function checkThreads(project: Project): void {
  const expectSameBytes = (one: string, other: string): void =>
    expect(project.bytes(one).equals(project.bytes(other)), `${one} and ${other}`).toBe(true);

  test("a large run starts a worker and WebAssembly, and gives the bytes of one thread", async () => {
    const grains = `generate ${TARGET} --dimension 3 --count 15000 --method power --seed 1`;
    const two = await project.spy(`${grains} --threads 2 --out two.csv`);
    const one = await project.spy(`${grains} --threads 1 --out one.csv`);
    expect(two.report).toMatchObject({ converged: true, count: 15_000 });
    expect([two.readyWorkers > 0, one.readyWorkers]).toEqual([true, 0]);
    // One is the clipper's, and the other the solver's.
    expect(two.wasmExports).toEqual(expect.arrayContaining(["clip", "addFlows"]));
    expectSameBytes("one.csv", "two.csv");
  });

  test("large outputs start a worker, and have the bytes of one thread", async () => {
    // Degrees take the longest to write, so these twenty files are the least that is worth a thread.
    project.write("sea.wkt", "POLYGON ((0 70, 4 70, 4 71, 0 71, 0 70))");
    const floes = `generate ${TARGET} --domain sea.wkt --coordinates lonlat --count 20000 --rescale --method power --seed 1`;
    await project.type(`va ${floes} --out sea.json`);
    await project.type("va convert sea.json --threads 1 --out sea.geojson");
    const two = await project.spy("convert sea.json --threads 2 --out sea-{1..20}.geojson");
    expect(two.readyWorkers).toBe(1);
    expectSameBytes("sea.geojson", "sea-20.geojson");
  });

  test("the members of an ensemble have the bytes of their single runs", async () => {
    const cells = `va generate ${TARGET} --count 200`;
    await project.type(`${cells} --seeds 1-3 --threads 2 --out 'member-{seed}.csv'`);
    await project.type(`${cells} --seed 3 --out single.csv`);
    expectSameBytes("member-3.csv", "single.csv");
    expect(project.read("member-1.csv")).not.toBe(project.read("member-2.csv"));
  });
}

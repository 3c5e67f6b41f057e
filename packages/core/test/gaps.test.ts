import { expect, test, vi } from "vitest";
import { generate } from "../src/index.ts";
import { checkGraded, followAdvice, twoModes } from "./gap-checks.ts";

test.each([{}, { periodic: ["x", "y"] }])("two modes far apart follow a gradient: %j", (options) =>
  checkGraded({ target: twoModes(100), gradient: "x", ...options }),
);

test("advice works when it is followed", () =>
  followAdvice({ target: twoModes(10), count: 2, periodic: ["x", "y"] }));

test("a count beyond the container's memory is refused with its need", async () => {
  const limit = vi.spyOn(process, "constrainedMemory").mockReturnValue(256e6);
  await expect(generate({ target: twoModes(2), count: 1e6 })).rejects.toMatchObject({
    option: "count",
    message: expect.stringMatching(/1,000,000 cells need about 690 MB .* 260 MB/),
  });
  limit.mockRestore();
});

test("a failed allocation is blamed on the count", async () => {
  const gradient = () => new ArrayBuffer(2 ** 52).byteLength;
  await expect(generate({ target: twoModes(2), count: 100, gradient })).rejects.toMatchObject({
    option: "count",
    message: expect.stringMatching(/100 cells need about/),
  });
});

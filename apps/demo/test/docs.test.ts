import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { docs } from "../plugins/docs.ts";

test("in development the docs are built on demand, tried again after a failure, and lead back", async () => {
  const root = await mkdtemp(join(tmpdir(), "va-docs-"));
  let builds = 0;
  const plugin = docs(async (folder) => {
    if (++builds === 1) throw new Error("no room");
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, "index.html"), "<h1>Guides</h1>");
  });
  const server = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, "cache"),
    plugins: [plugin],
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  onTestFinished(async () => {
    await server.close();
    await rm(root, { recursive: true });
  });
  const [home] = (await server.listen()).resolvedUrls?.local ?? [];
  const get = (path: string) => fetch(`${home}docs/${path}`, { redirect: "manual" });
  const text = async (path: string) => (await get(path)).text();

  expect(builds).toBe(0);
  expect((await get("index.html")).headers.get("refresh")).toBe("2");
  expect(await text("index.html")).toContain("no room");
  await expect.poll(() => text("")).toBe("<h1>Guides</h1>");
  expect((await get("absent.html")).status).toBe(404);
  expect((await get("demo/index.html")).headers.get("location")).toBe("/");
  expect(builds).toBe(2);
});

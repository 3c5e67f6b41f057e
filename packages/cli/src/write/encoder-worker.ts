// A worker of `Encoders`. It says when it is ready, and answers each range of cells with its bytes.
import { parentPort } from "node:worker_threads";
import { formatOf } from "@va/io";
import type { Order } from "./encoder.ts";

parentPort?.on("message", ({ extension, range }: Order) => {
  const ranges = formatOf(extension)?.ranges;
  if (!ranges) throw new Error(`${extension} is not written in ranges`);
  const chunks = [...ranges.encode(range)];
  parentPort?.postMessage(
    chunks,
    chunks.map(({ buffer }) => buffer as ArrayBuffer),
  );
});
parentPort?.postMessage("ready");

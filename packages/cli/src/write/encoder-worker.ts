// A worker of `Encoders`. It says when it is ready, and answers each range of cells with its bytes.
import { parentPort } from "node:worker_threads";
import { formatOf } from "@va/io";
import type { Order } from "./encoder.ts";

parentPort?.on("message", ({ extension, range, spare }: Order) => {
  const ranges = formatOf(extension)?.ranges;
  if (!ranges) throw new Error(`${extension} is not written in ranges`);
  let buffer = new Uint8Array(spare ?? new SharedArrayBuffer(0));
  let length = 0;
  for (const chunk of ranges.encode(range)) {
    if (length + chunk.length > buffer.length) {
      const larger = new Uint8Array(new SharedArrayBuffer(2 * (length + chunk.length)));
      larger.set(buffer.subarray(0, length));
      buffer = larger;
    }
    buffer.set(chunk, length);
    length += chunk.length;
  }
  parentPort?.postMessage(buffer.subarray(0, length));
});
parentPort?.postMessage("ready");

// Loaded into an installed `va` by `--import`. As the process ends, it writes to spied.json what the
// output cannot show: a run whose workers or WebAssembly fail to load is slower, but just as right.
import { writeFileSync } from "node:fs";
import { Session } from "node:inspector";
import { isMainThread, Worker } from "node:worker_threads";

const seen = { readyWorkers: 0, wasmExports: [], modules: [] };

const { emit } = Worker.prototype;
Worker.prototype.emit = function (event, value) {
  if (event === "message" && value === "ready") seen.readyWorkers++;
  return emit.call(this, event, value);
};

WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...rest) {
    super(...rest);
    seen.wasmExports.push(...Object.keys(this.exports));
  }
};

if (isMainThread) {
  process.on("exit", () => {
    // A debugger that starts is told of every script that has been loaded.
    const session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => seen.modules.push(params.url));
    session.post("Debugger.enable");
    session.disconnect();
    writeFileSync("spied.json", JSON.stringify(seen));
  });
}

// Workers as Node.js and browsers have them. Node's modules are asked for at run time, so a bundler sees none.

/** One end of the channel between two threads. */
export interface Port {
  postMessage(message: unknown): void;
}

/** A worker, as the thread that started it sees it. */
export interface WorkerHandle extends Port {
  terminate(): void;
}

interface NodeEmitter {
  on(event: string, listener: (value: never) => void): void;
}

interface NodeThreads {
  readonly Worker: new (
    url: URL,
    options: object,
  ) => WorkerHandle & NodeEmitter & { unref(): void };
  readonly parentPort: Port & NodeEmitter;
}

const { process: node } = globalThis as unknown as {
  process?: NodeEmitter & { getBuiltinModule?(name: "node:worker_threads"): NodeThreads };
};
const nodeThreads = node?.getBuiltinModule?.("node:worker_threads");

/** Starts a worker. `onEnd` hears of an error in it, or of its exit. */
export function startWorker(onMessage: () => void, onEnd: (why: string) => void): WorkerHandle {
  if (!nodeThreads) {
    // Bundlers look for this very form.
    const worker = new Worker(new URL("./kernel-worker.js", import.meta.url), { type: "module" });
    worker.onmessage = onMessage;
    worker.onerror = (event) => {
      event.preventDefault();
      onEnd(event.message);
    };
    return worker;
  }
  // Flags such as --input-type or --import are meant for the program, not for our worker.
  const worker = new nodeThreads.Worker(beside("kernel-worker.js"), { execArgv: [] });
  worker.on("message", onMessage);
  worker.on("error", (error: Error) => onEnd(error.message));
  worker.on("exit", () => onEnd("it was ended"));
  worker.unref();
  return worker;
}

/** The address of a module in this folder, in a form that a bundler does not take for an asset to copy. */
function beside(name: string): URL {
  return new URL(name, import.meta.url);
}

/** In a worker: listens to the thread that started it, and gives the way back. */
export function joinParent(onMessage: (message: never) => void, onExit: () => void): Port {
  if (!nodeThreads) {
    globalThis.onmessage = (event) => onMessage(event.data as never);
    return globalThis as Port;
  }
  nodeThreads.parentPort.on("message", onMessage);
  node?.on("exit", onExit);
  return nodeThreads.parentPort;
}

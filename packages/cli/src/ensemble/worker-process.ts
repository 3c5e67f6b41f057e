// A worker, as the command sees it. It is a process and not a thread, so that a member that runs out of
// memory takes no other with it.
import { type ChildProcess, fork } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Destination } from "../write/atomic.ts";
import type { Failure, Outcome, Recipe, Reply, Task } from "./member.ts";

/** Node's last words fit in this many characters, with the native stack that follows them. */
const LAST_WORDS = 1 << 13;

/** A process that makes members, one at a time. */
export class WorkerProcess {
  /** The share of its present member that is done. */
  fraction = 0;
  /** The most memory that it held up to its last member's end, in bytes. */
  peakMemory = 0;
  /** Whether it can take another member. */
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly ended: Promise<Failure>;
  private temporaryPrefix?: string;
  private destinations: readonly Destination[] = [];
  private settle?: (outcome: Outcome) => void;

  /** Gives a way to start workers. */
  static async starter(recipe: Recipe, onProgress: () => void): Promise<() => WorkerProcess> {
    // A bundler keeps a module that is loaded on demand in a file of its own, which can be started.
    const { WORKER_URL, WORKER_ARGUMENT } = await import("./worker.ts");
    return () => new WorkerProcess(fileURLToPath(WORKER_URL), WORKER_ARGUMENT, recipe, onProgress);
  }

  private constructor(program: string, argument: string, recipe: Recipe, onProgress: () => void) {
    this.child = fork(program, [argument], {
      execArgv: nodeFlags(program),
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.child.on("message", (reply: Reply) => {
      if ("temporaryPrefix" in reply) this.temporaryPrefix = reply.temporaryPrefix;
      else if ("fraction" in reply) {
        this.fraction = reply.fraction;
        onProgress();
      } else {
        this.peakMemory = reply.peakMemory;
        this.settle?.(reply.outcome);
      }
    });
    this.ended = ending(this.child).then((failure) => {
      this.isAlive = false;
      this.removeTemporaries();
      this.settle?.(failure);
      return failure;
    });
    this.send(recipe);
  }

  /** Makes a member that has these outputs. The death of the process is that member's failure. */
  async make(task: Task, destinations: readonly Destination[]): Promise<Outcome> {
    this.destinations = destinations;
    const outcome = await new Promise<Outcome>((resolve) => {
      this.settle = resolve;
      this.send(task);
    });
    this.destinations = [];
    this.fraction = 0;
    return outcome;
  }

  /** Ends the process, and waits until it has gone. */
  async stop(): Promise<void> {
    this.child.kill("SIGTERM");
    await this.ended;
  }

  private send(message: Recipe | Task): void {
    // A process that cannot be reached is about to be reported as ended.
    if (this.child.connected) this.child.send(message, () => {});
  }

  /** A process that was killed outright could not remove its own. */
  private removeTemporaries(): void {
    const prefix = this.temporaryPrefix;
    if (!prefix) return;
    for (const folder of new Set(this.destinations.map(({ real }) => dirname(real)))) {
      try {
        const names = readdirSync(folder).filter((name) => name.startsWith(prefix));
        for (const name of names) rmSync(join(folder, name));
      } catch {
        // The member's own folder was not made yet.
      }
    }
  }
}

/** Why a process ended, once it has. */
function ending(child: ChildProcess): Promise<Failure> {
  let lastWords = "";
  child.stderr?.on("data", (chunk) => {
    lastWords = (lastWords + chunk).slice(-LAST_WORDS);
  });
  return new Promise((resolve) => {
    child.on("error", ({ message }) => {
      resolve({ error: `its process did not start (${message}); use fewer --threads` });
    });
    child.on("close", (code, signal) => {
      if (/out of memory/i.test(lastWords)) {
        const mend = "make fewer cells, or raise the limit in NODE_OPTIONS=--max-old-space-size=MB";
        resolve({ error: `it ran out of Node's memory; ${mend}` });
      } else if (signal === "SIGKILL") {
        resolve({ error: "its process was killed, as when memory runs out; use fewer --threads" });
      } else {
        const error = `its process ended with ${signal ?? `exit code ${code}`}`;
        resolve({ error, stack: lastWords.trim() || undefined });
      }
    });
  });
}

/** The flags of Node for a worker. It has this process's limits, but not its debugger or its script. */
function nodeFlags(program: string): string[] {
  const limits = process.execArgv.filter((flag) => /^--(?:max[-_]|stack[-_]size).*=/.test(flag));
  if (!program.endsWith(".ts")) return limits;
  // In this project's own workspace, `va` and its tests run from the source.
  const loader = pathToFileURL(createRequire(import.meta.url).resolve("tsx"));
  return [...limits, "--conditions=@va/source", `--import=${loader}`];
}

import { setImmediate } from "node:timers/promises";

/** The signals that ask a process to end: Ctrl-C, `kill` or a scheduler, and a closed terminal. */
const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Calls a listener on each of those signals, until the function that is returned is called. */
export function onSignals(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}

/**
 * Does work that a signal can end only where it waits for the event loop. Without a listener, a signal
 * ends the process at any instruction, such as between making a file and removing it.
 */
export async function holdingSignals<T>(work: () => Promise<T>): Promise<T> {
  const release = onSignals((signal) => {
    release();
    process.kill(process.pid, signal);
  });
  try {
    return await work();
  } finally {
    // A signal that has come but is not yet heard would be lost. Two turns span one poll for signals.
    await setImmediate();
    await setImmediate();
    release();
  }
}

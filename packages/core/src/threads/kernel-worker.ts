// A worker of a team. Its first message is the board, and each later one an object that tasks refer to.
import { type Board, FIELD, KERNELS, SLOT, waitWhile } from "./board.ts";
import { joinParent } from "./host.ts";

let board: Board | undefined;
const objects: unknown[] = [];
let lastTask = 0;

const parent = joinParent(
  (message: Board) => {
    if (board) objects.push(message);
    else {
      board = message;
      parent.postMessage("ready");
    }
    serve(board);
  },
  () => board && fail(board, "it was ended"),
);

/** Joins task after task, until one refers to an object that is still on its way. */
function serve(board: Board): void {
  const { counters, task } = board;
  for (;;) {
    const seen = Atomics.load(counters, SLOT.task);
    if (seen === 0 || seen === lastTask) {
      waitWhile(board, SLOT.task, seen, Infinity);
      continue;
    }
    Atomics.add(counters, SLOT.busy, 1);
    try {
      // The task may have been closed since it was seen. From here on it cannot change.
      if (Atomics.load(counters, SLOT.task) !== seen) continue;
      if (objects.length < task[FIELD.objects]) return;
      lastTask = seen;
      work(board);
    } catch (error) {
      fail(board, error instanceof Error ? error.message : String(error));
    } finally {
      Atomics.sub(counters, SLOT.busy, 1);
      Atomics.notify(counters, SLOT.busy);
    }
  }
}

function work({ counters, task }: Board): void {
  const kernel = KERNELS[task[FIELD.kernel]];
  const blocks = task[FIELD.blocks];
  const rest: unknown[] = [];
  for (let k = 0, at = FIELD.arguments; k < task[FIELD.count]; k++, at += 2) {
    rest.push(task[at] ? objects[task[at + 1]] : task[at + 1]);
  }
  try {
    kernel.prepare?.(...rest);
  } catch {
    // This thread would not give the same bits, and the calling one does whatever is left.
    return;
  }
  while (Atomics.add(counters, SLOT.claimed, 1) < blocks) {
    kernel((blocks - 1 - Atomics.add(counters, SLOT.claimedByWorkers, 1)) | 0, ...rest);
  }
}

function fail({ counters, failure }: Board, why: string): void {
  const text = new TextEncoder().encode(why || "an error").subarray(0, failure.length);
  failure.set(text);
  Atomics.store(counters, SLOT.failed, text.length);
  Atomics.notify(counters, SLOT.busy);
}

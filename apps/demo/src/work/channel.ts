import { isInputError, type Progress } from "@va/core";

type Report = (progress: Progress) => void;

/** Functions that a worker offers. */
type Service = Record<string, (input: never, report: Report) => Promise<unknown>>;

interface Request {
  readonly id: number;
  readonly name: string;
  readonly input: unknown;
}

type Reply = { readonly id: number } & (
  | { readonly progress: Progress }
  | { readonly output: unknown }
  | { readonly error: { readonly message: string; readonly option?: string } }
);

interface Call {
  resolve(output: never): void;
  reject(error: Error): void;
  readonly report?: Report;
}

/** In a worker: answers the calls of a {@link Channel}. */
export function serve(service: Service): void {
  self.onmessage = async ({ data: { id, name, input } }: MessageEvent<Request>) => {
    const reply = (message: Reply): void => self.postMessage(message);
    try {
      reply({
        id,
        output: await service[name](input as never, (progress) => reply({ id, progress })),
      });
    } catch (error) {
      // Bad input is the user's to mend. Anything else is a bug, whose trace is worth keeping.
      if (!isInputError(error)) console.error(error);
      const { message, option } = error as Error & { option?: string };
      reply({ id, error: { message, option } });
    }
  };
}

/** On the page: calls the functions that a worker serves. Errors keep the `option` that they blame. */
export class Channel<S extends Service> {
  readonly #worker: Worker;
  readonly #calls = new Map<number, Call>();
  #lastId = 0;
  #closedBy?: Error;

  constructor(worker: Worker) {
    this.#worker = worker;
    worker.onerror = () => this.close(new Error("a part of the page did not load; reload it"));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const call = this.#calls.get(data.id);
      if ("progress" in data) return call?.report?.(data.progress);
      this.#calls.delete(data.id);
      if ("output" in data) call?.resolve(data.output as never);
      else
        call?.reject(Object.assign(new Error(data.error.message), { option: data.error.option }));
    };
  }

  call<K extends keyof S & string>(
    name: K,
    input: Parameters<S[K]>[0],
    report?: Report,
  ): Promise<Awaited<ReturnType<S[K]>>> {
    return new Promise((resolve, reject) => {
      if (this.#closedBy) throw this.#closedBy;
      const id = ++this.#lastId;
      this.#calls.set(id, { resolve, reject, report });
      // An image is handed over, as a copy of its pixels would hold up the page.
      const transfer = Object(input) instanceof ImageBitmap ? [input as ImageBitmap] : [];
      this.#worker.postMessage({ id, name, input } satisfies Request, transfer);
    });
  }

  get closed(): boolean {
    return this.#closedBy !== undefined;
  }

  /** Ends the worker at once, even in the middle of a step. */
  close(reason: Error = new DOMException("The worker was stopped", "AbortError")): void {
    this.#closedBy = reason;
    this.#worker.terminate();
    for (const call of this.#calls.values()) call.reject(reason);
    this.#calls.clear();
  }
}

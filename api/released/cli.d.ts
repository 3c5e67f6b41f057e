// The types of @va/cli as released. Written by `npm run api`; do not edit.
export { Output, run, Terminal };

interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}
interface Terminal {
  readonly stdout: Output;
  readonly stderr: Output;
}
declare function run(args: readonly string[], terminal?: Terminal): Promise<number>;

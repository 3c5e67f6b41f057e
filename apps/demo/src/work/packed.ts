// A message between threads copies its arrays, which for 100,000 cells holds up the page at every
// step. A Blob is passed by reference, so the page keeps the bulk of a result in Blobs, and only the
// workers open them. Unlike a worker's own memory, Blobs outlast a run that is cancelled.
import type { Cells, Result, SavedOptions } from "@va/core";

const NUMBER_ARRAYS = { Float64Array, Int32Array, Uint32Array };

/** The options that can hold all the data of a file. */
const DATA_OPTIONS = [
  "sizes",
  "columns",
  "cdf",
  "histogram",
  "phase",
  "domain",
  "concentration",
  "orientations",
] as const;

/** A typed array as its bytes, or any other value as JSON. */
interface Packed {
  readonly type: keyof typeof NUMBER_ARRAYS | "json";
  readonly blob: Blob;
}

/** A result as the page holds it: the few figures that it shows, and the rest for {@link unpack}. */
export interface PackedResult extends Pick<Result, "domain" | "report" | "mixture"> {
  readonly cells: Pick<Cells, "count" | "dimension">;
  readonly options: Omit<SavedOptions, (typeof DATA_OPTIONS)[number]>;
  readonly columns?: readonly { readonly name: string; readonly values: Packed }[];
  readonly bulk: {
    readonly cells: Readonly<Record<string, Packed>>;
    readonly options: Packed;
    readonly targets?: Packed;
  };
}

/** Makes a result cheap to send to the page, and from there to other workers. */
export function pack({ cells, options, columns, targets, ...rest }: Result): PackedResult {
  const { count, dimension, ...arrays } = cells;
  const given = Object.entries(arrays).filter(([, array]) => array !== undefined);
  const isPlain = ([name]: [string, unknown]): boolean => DATA_OPTIONS.every((one) => one !== name);
  return {
    ...rest,
    cells: { count, dimension },
    options: Object.fromEntries(Object.entries(options).filter(isPlain)),
    columns: columns?.map(({ name, values }) => ({ name, values: packValue(values) })),
    bulk: {
      cells: Object.fromEntries(given.map(([name, array]) => [name, packValue(array)])),
      options: packValue(options),
      targets: targets && packValue(targets),
    },
  };
}

/** The result that was packed. */
export async function unpack({ bulk, cells, columns, ...rest }: PackedResult): Promise<Result> {
  const arrays = Object.entries(bulk.cells).map(async ([name, array]) => [
    name,
    await unpackValue(array),
  ]);
  const filled = columns?.map(async ({ name, values }) => ({
    name,
    values: await unpackValue<Float64Array | string[]>(values),
  }));
  return {
    ...rest,
    cells: { ...cells, ...Object.fromEntries(await Promise.all(arrays)) },
    options: await unpackValue(bulk.options),
    ...(filled && { columns: await Promise.all(filled) }),
    ...(bulk.targets && { targets: await unpackValue<Float64Array>(bulk.targets) }),
  };
}

/** The sizes of the cells, without the cost of opening the rest. */
export function unpackSizes({ bulk }: PackedResult): Promise<Float64Array> {
  return unpackValue(bulk.cells.sizes);
}

function packValue(value: unknown): Packed {
  if (!ArrayBuffer.isView(value)) return { type: "json", blob: new Blob([JSON.stringify(value)]) };
  const type = value.constructor.name as Packed["type"];
  if (!(type in NUMBER_ARRAYS)) throw new Error(`a result holds a ${type}, which is not packed`);
  return { type, blob: new Blob([value as ArrayBufferView<ArrayBuffer>]) };
}

async function unpackValue<T>({ type, blob }: Packed): Promise<T> {
  if (type === "json") return JSON.parse(await blob.text());
  return new NUMBER_ARRAYS[type](await blob.arrayBuffer()) as T;
}

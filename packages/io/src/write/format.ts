import type { Notice, Result } from "@va/core";

/** A kind of file that a result can be written as. */
export interface Format {
  /** How the file's name ends, in lower case and with its dot. */
  readonly extension: string;
  /** What the file holds, in a few words. */
  readonly description: string;
  /** The media type, for a download. */
  readonly mediaType: string;
  /** The dimensions of the results that it can hold. */
  readonly dimensions: readonly (2 | 3)[];
  /** Gives the text in chunks of about 64 kB. It throws its refusal when called, before any chunk. */
  readonly write: (result: Result) => Iterable<string>;
}

/** How to write a result. A format ignores the options that do not concern it. */
export interface WriteOptions {
  /** The names of the result's `columns` to write, in that order. Default: all of them. */
  readonly columns?: readonly string[];
}

/** What is known before a solve about the cells to come, and about how they are to be written. */
export interface WriteRequest extends WriteOptions {
  /** The number of axes. */
  readonly dimension: 2 | 3;
  /** Whether periodic cells will be cut at the box. */
  readonly wrap?: boolean;
  /** The height of columns, if 2D cells will be extruded. */
  readonly extrude?: number;
  /** The grid of voxels, if there will be one. */
  readonly voxels?: readonly number[];
}

/** One of this package's own formats, which also take options and write bytes. */
export interface OutputFormat extends Format {
  /** Throws a RangeError if the format cannot hold such cells. Call it first, so that no solve is wasted. */
  readonly check: (request: WriteRequest) => void;
  /** Gives the file's bytes in chunks. It throws its refusal when called, before any chunk. */
  readonly encode: (result: Result, options?: WriteOptions) => Iterable<Uint8Array>;
  /** For formats that can be encoded on several threads: the same bytes, a range of cells at a time. */
  readonly ranges?: {
    /**
     * Copies out `count` cells at a time. A range is plain data to post to a worker, with a shape that may
     * change between versions. It throws its refusal when called, before any range.
     */
    readonly split: (result: Result, count: number) => Iterable<unknown>;
    /** Gives the bytes of one range. Those of all ranges, in order, are the file. */
    readonly encode: (range: unknown) => Iterable<Uint8Array>;
  };
  /** What someone who writes this result in this format should know. Most formats have nothing to say. */
  readonly notices?: (result: Result) => readonly Notice[];
}

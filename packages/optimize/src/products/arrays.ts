// The types of loops.ts as JavaScript has them. assembly/arrays.ts has them for WebAssembly.

/** An index. */
export type Int = number;
export type Ints = Int32Array;
export type Floats = Float32Array;
export type Doubles = Float64Array;

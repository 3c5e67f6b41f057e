// The types of src/products/loops.ts in AssemblyScript. An array is the address of its first entry.

export type Int = i32;

@unmanaged
export class Ints {
  @inline @operator("[]") get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }
}

/** Entries are read as doubles, so that the arithmetic is that of JavaScript. */
@unmanaged
export class Floats {
  @inline @operator("[]") get(index: i32): f64 {
    return load<f32>(changetype<usize>(this) + (index << 2));
  }
}

@unmanaged
export class Doubles {
  @inline @operator("[]") get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3));
  }

  @inline @operator("[]=") set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (index << 3), value);
  }
}

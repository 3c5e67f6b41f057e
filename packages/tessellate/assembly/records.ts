// The records in the module's memory. An `@unmanaged` class is a bare layout of bytes, and
// a reference to one is its address.

/** The address of a record. */
export function address<T>(record: T): usize {
  return changetype<usize>(record);
}

/** The record that lies `index` records after another. */
export function at<T>(first: T, index: i32): T {
  return changetype<T>(address(first) + usize(index) * offsetof<T>());
}

/** A list of whole numbers or addresses, with no checks. */
@unmanaged
export class List<T> {
  @inline @operator("[]") get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * sizeof<T>(), value);
  }
}

/** A site in the tree. */
@unmanaged
export class Entry {
  x: f64;
  y: f64;
  z: f64;
  weight: f64;
}

/** A node of the tree: the box around its sites, and their greatest weight. */
@unmanaged
export class Node {
  lowX: f64;
  lowY: f64;
  lowZ: f64;
  weight: f64;
  highX: f64;
  highY: f64;
  highZ: f64;
  unused: f64;
}

/** Another site, as the current one sees it. It stands for the plane between the two. */
@unmanaged
export class Plane {
  /** From the current site to the other; an outward normal. */
  x: f64;
  y: f64;
  z: f64;
  /** By how much the other site's weight exceeds ours. */
  excess: f64;
  /** The other site's id. */
  beyond: i32;
  /** Scratch: a half-edge that has this plane on its left. */
  edge: Edge;
  /** The last plane that crossed this one's face. */
  crossedBy: Plane;
  /** Scratch: its place in an order by distance. */
  rank: i32;
}

/** Two vertices share this many bytes. */
export const PAIR: usize = 128;

/**
 * A vertex, with its three half-edges. Two vertices are interleaved in steps of eight bytes, so that
 * one SIMD load gives a coordinate of both.
 */
@unmanaged
export class Vertex {
  x: f64;
  otherX: f64;
  y: f64;
  otherY: f64;
  z: f64;
  otherZ: f64;
  /** The height above the last plane tried. */
  height: f64;

  /** The index of its point in the outline. */
  @inline get label(): i32 {
    return load<i32>(changetype<usize>(this), 112);
  }

  @inline set label(label: i32) {
    store<i32>(changetype<usize>(this), label, 112);
  }

  /** Half-edge 0, 1 or 2 of those that leave it. */
  @inline edge(k: i32): Edge {
    return changetype<Edge>(changetype<usize>(this) + 64 + 16 * usize(k));
  }

  /** The next vertex in memory. */
  @inline get following(): Vertex {
    const self = changetype<usize>(this);
    return changetype<Vertex>(((self | 112) + 8) & ~112);
  }

  /** The previous vertex in memory. */
  @inline get preceding(): Vertex {
    return changetype<Vertex>((changetype<usize>(this) - 8) & ~112);
  }
}

/** A half-edge. It lies within the vertex that it leaves. Around a face, `edge.twin.next` follows `edge`. */
@unmanaged
export class Edge {
  /** The half-edge that runs back. */
  twin: Edge;
  /** The plane on its left, seen from outside. */
  face: Plane;

  /** The vertex that it leaves. */
  @inline get origin(): Vertex {
    return changetype<Vertex>(changetype<usize>(this) & ~112);
  }

  /** The next of the three half-edges of the same vertex. */
  @inline get next(): Edge {
    const self = changetype<usize>(this);
    return changetype<Edge>(select<usize>(self - 32, self + 16, self & 32));
  }
}

/** A face as the caller reads it, in eight slots of eight bytes. */
@unmanaged
export class Facet {
  /** From the site to the neighbour's. */
  towardX: f64;
  towardY: f64;
  towardZ: f64;
  area: f64;
  /** The centroid. In 2D, where the edge starts. */
  x: f64;
  y: f64;
  z: f64;
  neighbour: i32;
  /** Where its ring ends among the corners; until it is outlined, the address of one of its half-edges. */
  ringEnd: i32;
}

/** The measures of the cell as the caller reads them. */
@unmanaged
export class Measures {
  volume: f64;
  surface: f64;
  /** The centroid. */
  x: f64;
  y: f64;
  z: f64;
}

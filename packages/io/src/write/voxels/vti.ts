import { type Notice, type Result, type Voxels, voxelsOf } from "@va/core";
import { chunked } from "../chunks.ts";

/** A multiple of 3 words, so that only the last chunk of base64 is padded, and few enough for one call. */
const WORDS_A_CHUNK = 3 * 1024;

/**
 * VTK image data with the one cell array `material`, as DAMASK's grid solver reads it: a voxel holds its
 * cell's id, or the number of cells where it lies in none. A 2D grid is one voxel thick.
 *
 * @throws InputError if the result has no `voxels`.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeVti } from "@va/io";
 *
 * const target = "lognormal:mean=1,sd=0.5";
 * const grains = await generate({ target, box: [3, 3, 3], method: "power", voxels: [16, 16, 16] });
 * await writeFile("grains.vti", writeVti(grains));
 * ```
 */
export function writeVti(result: Result): Iterable<string> {
  return chunked(lines(voxelsOf(result), result.cells.count));
}

/** A note on the unit of length, which DAMASK does not ask for. */
export function vtiNotices({ domain: { min, max } }: Result): Notice[] {
  const width = Number((max[0] - min[0]).toPrecision(4));
  const text = `DAMASK reads lengths as metres, so it takes this grid to be ${width} m wide. For another unit, multiply Spacing and Origin in the file's third line, as by 1e-6 for µm.`;
  return [{ code: "lengths-in-metres", level: "note", text }];
}

/** DAMASK looks for each tag on a line of its own, and for all the data on the line after its tag. */
function* lines({ counts, origin, spacing, ids }: Voxels, empty: number): Iterable<string> {
  const extent = [0, 1, 2].map((axis) => `0 ${counts[axis] ?? 1}`).join(" ");
  const corner = [0, 1, 2].map((axis) => origin[axis] ?? 0).join(" ");
  const sides = [0, 1, 2].map((axis) => spacing[axis] ?? Math.min(...spacing)).join(" ");
  // The data starts with its length in bytes, which DAMASK reads as a signed number.
  const bytes = ids.byteLength;
  const header = bytes < 2 ** 31 ? [bytes] : [bytes % 2 ** 32, Math.floor(bytes / 2 ** 32)];

  yield '<?xml version="1.0"?>\n';
  yield `<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt${32 * header.length}">\n`;
  yield `<ImageData WholeExtent="${extent}" Origin="${corner}" Spacing="${sides}">\n`;
  yield `<Piece Extent="${extent}">\n<CellData Scalars="material">\n`;
  yield '<DataArray type="Int32" Name="material" format="binary">\n';
  yield* base64Words(header.length + ids.length, (k) => {
    if (k < header.length) return header[k];
    return ids[k - header.length] < 0 ? empty : ids[k - header.length];
  });
  yield "\n</DataArray>\n</CellData>\n</Piece>\n</ImageData>\n</VTKFile>\n";
}

/** Little-endian 32-bit words as one run of base64. */
function* base64Words(count: number, wordAt: (k: number) => number): Iterable<string> {
  const view = new DataView(new ArrayBuffer(4 * WORDS_A_CHUNK));
  for (let start = 0; start < count; start += WORDS_A_CHUNK) {
    const length = Math.min(WORDS_A_CHUNK, count - start);
    for (let k = 0; k < length; k++) view.setUint32(4 * k, wordAt(start + k), true);
    const bytes = new Uint8Array(view.buffer, 0, 4 * length);
    yield btoa(Reflect.apply(String.fromCharCode, undefined, bytes));
  }
}

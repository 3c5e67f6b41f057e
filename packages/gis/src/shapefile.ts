// The layout is that of the ESRI Shapefile Technical Description (1998).
import { InputError } from "@va/domain";
import type { GisFeature } from "@va/io";

const HEADER_BYTES = 100;
/** A record starts with its number and its length. */
const RECORD_HEADER_BYTES = 8;
/** The types of shape, each plain, with heights and with measures. */
const POLYGONS = [5, 15, 25];
const LINES = [3, 13, 23];
/** The asterisk that opens a deleted row of a `.dbf`. */
const DELETED = 0x2a;

/**
 * The features of a `.shp` file, in plan. Of the `.dbf` only the marks of deleted rows are read, so its
 * encoding does not matter.
 *
 * @throws RangeError when the file is cut short or damaged.
 * @group Low-level
 */
export function readShapefile(shp: Uint8Array, dbf?: Uint8Array): GisFeature[] {
  const file = viewOf(shp);
  // Lengths are big-endian, and count words of two bytes.
  const end = shp.length < HEADER_BYTES ? Infinity : 2 * file.getUint32(24);
  if (end > shp.length) throw damaged();
  const features: GisFeature[] = [];
  for (let at = HEADER_BYTES, row = 0; at < end; row++) {
    const start = at + RECORD_HEADER_BYTES;
    if (start > end) throw damaged();
    at = start + 2 * file.getUint32(at + 4);
    if (at > end || at < start + 4) throw damaged();
    if (!dbf || !isDeleted(dbf, row)) features.push(featureIn(viewOf(shp.subarray(start, at))));
  }
  return features;
}

function featureIn(record: DataView): GisFeature {
  const type = record.getUint32(0, true);
  // Many programs ignore the rule that holes run counter-clockwise, so rings are sorted by where they lie.
  if (POLYGONS.includes(type)) return { rings: partsIn(record) };
  return LINES.includes(type) ? { lines: partsIn(record) } : {};
}

/** After the type and the bounding box come two counts, each part's first point, and the points. */
function partsIn(record: DataView): number[][][] {
  const integer = (at: number): number => record.getUint32(at, true);
  if (record.byteLength < 44) throw damaged();
  const [parts, points] = [integer(36), integer(40)];
  const firstPoint = 44 + 4 * parts;
  if (firstPoint + 16 * points > record.byteLength) throw damaged();
  return Array.from({ length: parts }, (_, part) => {
    const from = integer(44 + 4 * part);
    const to = part + 1 < parts ? integer(48 + 4 * part) : points;
    if (from > to || to > points) throw damaged();
    return Array.from({ length: to - from }, (_, k) => {
      const at = firstPoint + 16 * (from + k);
      return [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
    });
  }).filter((part) => part.length > 0);
}

/** A `.dbf` gives the lengths of its header and of a row at bytes 8 and 10. */
function isDeleted(dbf: Uint8Array, row: number): boolean {
  if (dbf.length < 12) return false;
  const table = viewOf(dbf);
  return dbf[table.getUint16(8, true) + row * table.getUint16(10, true)] === DELETED;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function damaged(): InputError {
  return new InputError("the shapefile is cut short or damaged; copy or export it again");
}

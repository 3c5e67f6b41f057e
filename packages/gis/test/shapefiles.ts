/** A .shp with a polygon record for each list of rings. */
export function shapefile(...records) {
  const bodies = records.map((rings, k) => {
    const points = rings.flat();
    const record = Buffer.alloc(52 + 4 * rings.length + 16 * points.length);
    record.writeInt32BE(k + 1, 0);
    record.writeInt32BE(record.length / 2 - 4, 4);
    record.writeInt32LE(5, 8);
    record.writeInt32LE(rings.length, 44);
    record.writeInt32LE(points.length, 48);
    for (const r of rings.keys()) record.writeInt32LE(rings.slice(0, r).flat().length, 52 + 4 * r);
    for (const [n, value] of points.flat().entries())
      record.writeDoubleLE(value, 52 + 4 * rings.length + 8 * n);
    return record;
  });
  const file = Buffer.concat([Buffer.alloc(100), ...bodies]);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  return file;
}

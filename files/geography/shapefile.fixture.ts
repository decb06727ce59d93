/** The .shp and .dbf of some lines, laid out as Esri's technical description has them. */
export function shapefileOf(
  rows: { line: number[][]; properties: Record<string, string | number>; deleted?: boolean }[],
) {
  const records = rows.map(({ line }, at) => {
    const record = Buffer.alloc(56 + 16 * line.length);
    record.writeInt32BE(at + 1, 0);
    record.writeInt32BE(record.length / 2 - 4, 4);
    record.writeInt32LE(3, 8);
    record.writeInt32LE(1, 44);
    record.writeInt32LE(line.length, 48);
    for (const [place, value] of line.flat().entries()) record.writeDoubleLE(value, 56 + 8 * place);
    return record;
  });
  const shp = Buffer.concat([Buffer.alloc(100), ...records]);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(1000, 28);
  shp.writeInt32LE(3, 32);

  const width = 30;
  const names = Object.keys(rows[0]?.properties ?? {});
  const head = Buffer.alloc(33 + 32 * names.length);
  head.writeUInt8(3, 0);
  head.writeUInt32LE(rows.length, 4);
  head.writeUInt16LE(head.length, 8);
  head.writeUInt16LE(1 + width * names.length, 10);
  for (const [at, name] of names.entries()) {
    head.write(name.slice(0, 10), 32 + 32 * at);
    head.write('C', 43 + 32 * at);
    head.writeUInt8(width, 48 + 32 * at);
  }
  head.writeUInt8(0x0d, head.length - 1);
  const cells = rows.map(
    ({ properties, deleted }) =>
      (deleted ? '*' : ' ') +
      names
        .map((name) =>
          String(properties[name] ?? '')
            .padEnd(width)
            .slice(0, width),
        )
        .join(''),
  );
  return { shp, dbf: Buffer.concat([head, Buffer.from(cells.join(''), 'latin1')]) };
}

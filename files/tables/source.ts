/** Bytes that can be read in pieces, more than once: a file on disk, or an upload in memory. */
export interface Source {
  name: string;
  size: number;
  read(start: number, length: number): Promise<Uint8Array>;
}

/** One row as the file has it. `line` is where it starts: the line in an editor, or the row in Excel. */
export interface Line {
  line: number;
  cells: string[];
  problem?: string;
}

export interface Lines {
  lines: Line[];
  /** How much of the file has been read, from 0 to 1. */
  share: number;
}

/** One way to see a file as rows: a workbook's sheet, or a text file under one separator. */
export interface Grid {
  sheet?: string;
  hidden?: boolean;
  encoding?: string;
  read(): AsyncIterable<Lines>;
}

export function sourceOf(name: string, bytes: Uint8Array): Source {
  return { name, size: bytes.length, read: async (start, length) => bytes.subarray(start, start + length) };
}

export async function* piecesOf(source: Source, size: number, start = 0, end = source.size) {
  for (let at = start; at < end; at += size) {
    const length = Math.min(size, end - at);
    yield { bytes: await source.read(at, length), share: (at + length - start) / (end - start) };
  }
}

/** One character for each byte, so that patterns can search bytes. */
export function asBinaryText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

const MB = 1024 * 1024;

export const TABLE_LIMITS = {
  /** Ten years of a large city's calls is about 2 GB. */
  fileBytes: 4096 * MB,
  /** A county's boundary fits in one cell. */
  rowCharacters: 1_000_000,
  columns: 2000,
  /** How far down the header may be, not counting empty rows. */
  titleRows: 50,
  sheets: 200,
  /** A full sheet of 1,048,576 wide rows unpacks to about this. */
  sheetBytes: 2048 * MB,
  /** A workbook's text is pooled, so the pool must be held in memory. */
  sharedTextBytes: 256 * MB,
} as const;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB).toLocaleString('en-US')} MB`;

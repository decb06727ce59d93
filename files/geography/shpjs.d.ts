declare module 'shpjs' {
  /** Each record's geometry, as GeoJSON has it. */
  export function parseShp(shp: Uint8Array): unknown[];
}

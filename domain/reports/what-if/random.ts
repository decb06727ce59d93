/** A number from 0 up to 1 that depends only on its arguments, so any draw can be made again (MurmurHash3's mix). */
export function randomAt(seed: number, draw: number): number {
  let bits = Math.imul(seed ^ (seed >>> 15), 0x9e3779b1) + Math.imul(draw, 0x7feb352d) + 0x6d2b79f5;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** The item that lies this share of the way through. */
export const itemAt = <T>(items: readonly T[], share: number) => items[Math.floor(share * items.length)];

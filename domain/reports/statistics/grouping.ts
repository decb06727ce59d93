import type { CallRow } from './call-row.ts';

/** One way of dividing calls into groups, which remembers only which group each went to. */
export class Grouping {
  readonly #groups = new Map<string, { size: number; places: Int32Array }>();
  #count = 0;

  constructor(readonly keyOf: (row: CallRow) => string) {}

  add(row: CallRow): void {
    const key = this.keyOf(row);
    let group = this.#groups.get(key);
    if (!group) {
      group = { size: 0, places: new Int32Array(8) };
      this.#groups.set(key, group);
    }
    if (group.size === group.places.length) {
      const longer = new Int32Array(4 * group.size);
      longer.set(group.places);
      group.places = longer;
    }
    group.places[group.size++] = this.#count++;
  }

  /** For each key, the places of its calls in the order they were added. */
  places(): Map<string, Int32Array> {
    return new Map([...this.#groups].map(([key, { size, places }]) => [key, places.subarray(0, size)]));
  }
}

import FlatQueue from 'flatqueue';
import type { Edges } from './edges.ts';
import type { Snap } from './snapping.ts';

/** Metres a second between a position and its street. */
export const OFF_ROAD_SPEED = 5;

/** A part of a segment, between two shares of its length, in the order driven. */
export interface Leg {
  segment: number;
  from: number;
  to: number;
}

/** How a drive begins: to a junction, or along one segment straight to the goal. */
interface Departure {
  seconds: number;
  leg: Leg;
  node?: number;
}

const NONE = -1;

/**
 * Dijkstra's search, outwards from the goal against the traffic, so that one search serves every unit. It goes only
 * as far as the questions so far have needed, and carries on from there.
 */
export class RouteSearch {
  readonly #edges: Edges;
  readonly #goals: readonly Snap[];
  /** Seconds from each node to the goal; final once no greater than the head of the queue. */
  readonly #times: Float64Array;
  /** The edge to take from each node. */
  readonly #onward: Int32Array;
  readonly #lastLegs = new Map<number, Leg>();
  readonly #queue = new FlatQueue<number>();
  /** How many nodes it has finished with. */
  settled = 0;

  constructor(edges: Edges, goals: readonly Snap[]) {
    this.#edges = edges;
    this.#goals = goals;
    this.#times = new Float64Array(edges.nodes).fill(Infinity);
    this.#onward = new Int32Array(edges.nodes);
    for (const { segment, share, off } of goals) {
      for (const end of [0, 1]) {
        const leg = { segment, from: end, to: share };
        const node = edges.tails[2 * segment + end] ?? 0;
        if (this.#reach(node, this.#secondsOn(leg) + off / OFF_ROAD_SPEED, NONE))
          this.#lastLegs.set(node, leg);
      }
    }
  }

  /** Infinite where there is no way. An answer of `limit` or more says only that the drive is no shorter than that. */
  secondsFrom(starts: readonly Snap[], limit = Infinity): number {
    return this.#quickest(starts, limit)?.seconds ?? Infinity;
  }

  legsFrom(starts: readonly Snap[]): Leg[] | undefined {
    const departure = this.#quickest(starts, Infinity);
    if (!departure) return undefined;
    const legs = [departure.leg];
    let { node } = departure;
    if (node === undefined) return legs;
    for (let edge = this.#onward[node] ?? NONE; edge !== NONE; edge = this.#onward[node] ?? NONE) {
      legs.push({ segment: edge >> 1, from: edge & 1, to: 1 - (edge & 1) });
      node = this.#edges.tails[edge ^ 1] ?? 0;
    }
    return legs.concat(this.#lastLegs.get(node) ?? []);
  }

  #quickest(starts: readonly Snap[], limit: number): Departure | undefined {
    let best: Departure | undefined;
    for (const departure of starts.flatMap((start) => this.#departures(start))) {
      const { node, seconds: before } = departure;
      if (before === Infinity) continue;
      const toBeat = best?.seconds ?? Infinity;
      const seconds =
        before + (node === undefined ? 0 : this.#timeFrom(node, Math.min(limit, toBeat) - before));
      if (seconds < toBeat) best = { ...departure, seconds };
    }
    return best;
  }

  #departures({ segment, share, off }: Snap): Departure[] {
    const driving = (to: number, offAtGoal = 0) => {
      const leg = { segment, from: share, to };
      return { leg, seconds: this.#secondsOn(leg) + (off + offAtGoal) / OFF_ROAD_SPEED };
    };
    return [
      ...this.#goals.filter((goal) => goal.segment === segment).map((goal) => driving(goal.share, goal.off)),
      ...[0, 1].map((end) => ({ ...driving(end), node: this.#edges.tails[2 * segment + end] })),
    ];
  }

  #secondsOn({ segment, from, to }: Leg): number {
    if (from === to) return 0;
    return (this.#edges.seconds[2 * segment + (to > from ? 0 : 1)] ?? Infinity) * Math.abs(to - from);
  }

  #timeFrom(node: number, limit: number): number {
    const { first, leaving, tails, seconds } = this.#edges;
    const [times, queue] = [this.#times, this.#queue];
    for (;;) {
      const time = queue.peekValue() ?? Infinity;
      if (queue.length === 0 || time >= Math.min(limit, times[node] ?? 0)) return times[node] ?? Infinity;
      const nearest = queue.pop() ?? 0;
      if (time > (times[nearest] ?? 0)) continue;
      this.settled++;
      for (let place = first[nearest] ?? 0; place < (first[nearest + 1] ?? 0); place++) {
        const arriving = (leaving[place] ?? 0) ^ 1;
        this.#reach(tails[arriving] ?? 0, time + (seconds[arriving] ?? Infinity), arriving);
      }
    }
  }

  #reach(node: number, time: number, edge: number): boolean {
    if (time >= (this.#times[node] ?? 0)) return false;
    this.#times[node] = time;
    this.#onward[node] = edge;
    this.#queue.push(node, time);
    return true;
  }
}

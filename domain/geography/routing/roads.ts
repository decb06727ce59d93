import { metresBetween, type Position } from '../distance.ts';
import { positionAt } from '../streets/line.ts';
import { endsOf } from '../streets/segment.ts';
import { type ClosedLines, segmentsUnder } from './closed-streets.ts';
import { type Line, partOfLine } from './lines.ts';
import type { RoadGraph } from './road-graph.ts';
import { OFF_ROAD_SPEED, RouteSearch } from './route-search.ts';
import { isOpen, type Snap, snap } from './snapping.ts';

export type NoRoute = 'call-off-network' | 'unit-off-network' | 'unreachable';

/** The streets as they stand at one moment, closures and all. It remembers its searches, so make one for each request. */
export class Roads {
  readonly #graph: RoadGraph;
  readonly #closures: (readonly number[])[];
  readonly #seconds: Float64Array;
  readonly #searches = new Map<string, RouteSearch | undefined>();
  readonly #starts = new Map<Position, Snap[]>();

  constructor(graph: RoadGraph, closures: readonly ClosedLines[] = []) {
    this.#graph = graph;
    this.#closures = closures.map((closure) => segmentsUnder(graph, closure));
    this.#seconds = this.#secondsWith(this.#closures);
  }

  /** No drive to a place so far off takes less. */
  leastSeconds(metres: number): number {
    return metres / Math.max(this.#graph.topSpeed, OFF_ROAD_SPEED);
  }

  /** A drive of `limit` or more is not searched to its end, and is answered as infinite. */
  seconds(from: Position, to: Position, limit = Infinity): number | NoRoute {
    const search = this.#searchTo(to);
    if (!search) return 'call-off-network';
    const starts = this.#startsAt(from);
    if (starts.length === 0) return 'unit-off-network';
    const seconds = search.secondsFrom(starts, limit);
    return seconds < limit ? seconds : limit < Infinity ? Infinity : 'unreachable';
  }

  /** Along the streets, from the point on them that is nearest the one position to that nearest the other. */
  line(from: Position, to: Position): Line | undefined {
    return this.#searchTo(to)
      ?.legsFrom(this.#startsAt(from))
      ?.flatMap((leg, at) =>
        partOfLine(this.#graph.segments[leg.segment]?.line ?? [], leg.from, leg.to).slice(Math.min(at, 1)),
      );
  }

  #secondsWith(closures: (readonly number[])[]): Float64Array {
    if (closures.length === 0) return this.#graph.seconds;
    const seconds = this.#graph.seconds.slice();
    for (const segment of closures.flat()) seconds.fill(Infinity, 2 * segment, 2 * segment + 2);
    return seconds;
  }

  #startsAt(position: Position): Snap[] {
    const starts = this.#starts.get(position) ?? this.#newStarts(position);
    this.#starts.set(position, starts);
    return starts;
  }

  #newStarts(position: Position): Snap[] {
    const starts = snap(this.#graph, this.#graph.seconds, position);
    const open = starts.filter(({ segment }) => isOpen(this.#seconds, segment));
    if (open.length > 0) return open;
    // A unit inside a closure leaves by the nearest end of it, and is not sent on through it.
    const ends = this.#closuresAt(starts)
      .flat()
      .flatMap((segment) => this.#graph.segments[segment] ?? [])
      .flatMap((segment) => endsOf(segment).map(positionAt))
      .map((end) => ({ end, off: metresBetween(position, end) }))
      .sort((a, b) => a.off - b.off);
    for (const { end, off } of ends) {
      const ways = snap(this.#graph, this.#seconds, end, 2);
      if (ways.length > 0) return ways.map((way) => ({ ...way, off }));
    }
    return starts;
  }

  #closuresAt(snaps: readonly Snap[]) {
    return this.#closures.filter((closed) => snaps.some(({ segment }) => closed.includes(segment)));
  }

  #searchTo(position: Position): RouteSearch | undefined {
    const key = `${position.lat} ${position.lon}`;
    if (!this.#searches.has(key)) this.#searches.set(key, this.#newSearch(position));
    return this.#searches.get(key);
  }

  #newSearch(position: Position): RouteSearch | undefined {
    const goals = snap(this.#graph, this.#graph.seconds, position);
    if (goals.length === 0) return undefined;
    const open = goals.filter(({ segment }) => isOpen(this.#seconds, segment));
    if (open.length > 0) return new RouteSearch({ ...this.#graph, seconds: this.#seconds }, open);
    // A street is often closed because of the call, and its units are let through.
    const here = this.#closuresAt(goals);
    const elsewhere = this.#closures.filter((closed) => !here.includes(closed));
    return new RouteSearch({ ...this.#graph, seconds: this.#secondsWith(elsewhere) }, goals);
  }
}

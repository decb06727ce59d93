import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { counted } from '../../domain/ledger/counts.ts';
import { table } from '../terminal/output.ts';

type Counts = Map<string, number>;

const commonestFirst = (counts: Counts) =>
  [...counts]
    .map(([key, calls]) => ({ key, calls }))
    .sort((a, b) => b.calls - a.calls || a.key.localeCompare(b.key));

/** What intake made of the replayed calls. */
export class Tally {
  calls = 0;
  readonly #by: Record<'agency' | 'priority' | 'type', Counts> = {
    agency: new Map(),
    priority: new Map(),
    type: new Map(),
  };

  add(incident: Pick<Incident, 'agency' | 'priority' | 'type'>): void {
    this.calls++;
    for (const field of ['agency', 'priority', 'type'] as const) {
      this.#by[field].set(incident[field], (this.#by[field].get(incident[field]) ?? 0) + 1);
    }
  }

  summary() {
    return {
      byAgency: commonestFirst(this.#by.agency),
      byPriority: commonestFirst(this.#by.priority).sort((a, b) =>
        a.key.localeCompare(b.key, 'en', { numeric: true }),
      ),
      byType: commonestFirst(this.#by.type),
    };
  }

  describe(): string {
    const { byAgency, byPriority, byType } = this.summary();
    const tables = Object.entries({ Agency: byAgency, Priority: byPriority, Type: byType })
      .filter(([, groups]) => groups.length > 0)
      .map(([heading, groups]) =>
        table([[heading, 'Calls'], ...groups.map(({ key, calls }) => [key, calls])]),
      );
    return [`Replayed ${counted(this.calls, 'call')} through live intake.`, ...tables].join('\n\n');
  }
}

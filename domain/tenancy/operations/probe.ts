import { event } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { EventDetail } from '../../ledger/log-entry.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';

/**
 * Probes are entries logged only to time their way through the stream, the relay, the bus and a
 * queue. A metric of the relay's would say nothing while the relay is not running at all.
 */
interface Probes {
  /** They are numbered, so that an old one arriving late is not taken for the latest. */
  sent: number;
  heard: number;
  waitingSince: number;
  tookMs: number;
}

const ProbeCounts: RecordKind<Probes> = {
  name: 'probe',
  key: () => ({ partition: 'probe', sort: 'probe' }),
  id: () => 'probe',
};

const probesIn = (ledger: Ledger) =>
  ledger.get(ProbeCounts, 'probe') ??
  ledger.add(ProbeCounts, { sent: 0, heard: 0, waitingSince: 0, tookMs: 0 });

/** Answers the probe's number. */
export function sendProbe(ledger: Ledger): number {
  const probes = probesIn(ledger);
  if (probes.heard === probes.sent) probes.waitingSince = ledger.now;
  probes.sent += 1;
  ledger.log({
    event: event('probe.sent', 'A health check times the stream'),
    text: 'A health check timed the stream.',
    facts: { number: probes.sent },
  });
  return probes.sent;
}

export function hearProbes(ledger: Ledger, events: readonly Pick<EventDetail, 'at' | 'facts'>[]): void {
  const probes = probesIn(ledger);
  for (const { at, facts } of events) {
    const [heard, sentAt] = [Number(facts?.number), Date.parse(at)];
    if (heard > probes.heard)
      Object.assign(probes, { heard, waitingSince: sentAt, tookMs: ledger.now - sentAt });
  }
}

export function readProbe(ledger: Ledger, number: number): { flowing: boolean; lagSeconds: number } {
  const { heard, waitingSince, tookMs } = probesIn(ledger);
  const flowing = heard >= number;
  return { flowing, lagSeconds: Math.max(0, flowing ? tookMs : ledger.now - waitingSince) / 1000 };
}

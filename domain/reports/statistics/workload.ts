import { type CallRow, inTextOrder, type Tally } from './call-row.ts';
import { OTHERS, plainName } from './names.ts';
import type { Report } from './report.ts';

const MAX_UNITS = 2000;

interface Load {
  calls: number;
  busy: number;
  lastCall?: CallRow;
  callsByAgency: Map<string, number>;
}

/** Each unit's calls and time on them, the busiest first. */
export function workload(): Tally<Report['units']> {
  const loads = new Map<string, Load>();
  function add(row: CallRow) {
    for (const { callSign, dispatched = row.dispatched, cleared = row.closed } of row.units) {
      let load = loads.get(callSign);
      if (!load) {
        load = { calls: 0, busy: 0, callsByAgency: new Map() };
        loads.set(callSign, load);
      }
      if (dispatched !== undefined && cleared !== undefined) load.busy += Math.max(0, cleared - dispatched);
      if (load.lastCall === row) continue;
      load.lastCall = row;
      load.calls += 1;
      load.callsByAgency.set(row.agency, (load.callsByAgency.get(row.agency) ?? 0) + 1);
    }
  }
  function total() {
    const units = [...loads]
      .map(([key, { calls, busy, callsByAgency }]) => {
        const [chief] = [...callsByAgency].sort(
          ([a, these], [b, those]) => those - these || inTextOrder(a, b),
        );
        return { key, name: key, agency: chief?.[0] ?? '', calls, busySeconds: busy / 1000 };
      })
      .sort((a, b) => b.busySeconds - a.busySeconds || b.calls - a.calls || inTextOrder(a.key, b.key));
    if (units.length <= MAX_UNITS) return units;
    const others = { key: OTHERS, name: plainName(OTHERS), agency: '', calls: 0, busySeconds: 0 };
    for (const { calls, busySeconds } of units.splice(MAX_UNITS - 1)) {
      others.calls += calls;
      others.busySeconds += busySeconds;
    }
    return [...units, others];
  }
  return { add, total };
}

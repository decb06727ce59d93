import type { Fields } from '../tables/columns.ts';
import type { Row } from '../tables/table.ts';
import { AGENCY_COLUMNS } from '../tables/values/named.ts';
import { holdsPoints, POSITION_FIELDS } from '../tables/values/position.ts';
import { timeField } from '../tables/values/time-reader.ts';

const numbered = (...things: string[]) =>
  things.flatMap((thing) => ['number', 'no', 'num', 'nbr', 'id'].map((word) => `${thing} ${word}`));
const first = (...events: string[]) =>
  events.flatMap((event) => [
    event,
    `first ${event}`,
    `first unit ${event}`,
    `unit ${event}`,
    `call ${event}`,
  ]);

const received = timeField(
  [
    'received',
    'call received',
    'receipt',
    'recd',
    'rcvd',
    'recv',
    'phone pickup',
    'call created',
    'created',
    'create',
    'reported',
    'alarm',
    'original time queued',
    'queued',
    'opened',
  ],
  ['datetime', 'date and time', 'timestamp'],
);
// "Call" and "Incident" alone name no time, but "Call Date" does.
const ofCall = timeField(['call', 'incident', 'event', 'cfs', 'report', 'start']);

/** The columns of a CAD export, under the names that CAD systems and open-data portals give them. */
export const CALL_FIELDS = {
  id: {
    names: [
      ...numbered(
        'call',
        'cad',
        'cad event',
        'cad call',
        'cad incident',
        'cfs',
        'event',
        'master incident',
        'incident',
        'inc',
        'run',
      ),
      'id',
      'object id',
      ...numbered('case'),
    ],
  },
  type: {
    names: [
      'initial call type',
      'initial type',
      'initial type description',
      'original call type',
      'call type original',
      'call type',
      'type',
      'incident type',
      'event type',
      'type code',
      'call code',
      'nature code',
      'nature',
      'nature of call',
      'problem',
      'call type description',
      'type description',
      'type text',
      'final call type',
      'call description',
      'incident description',
      'event clearance description',
      'description',
      'code',
    ],
  },
  // Reports go by the priority that a call began with.
  priority: {
    names: [
      'initial priority',
      'original priority',
      'priority original',
      'priority',
      'call priority',
      'priority code',
      'priority level',
      'priority number',
      'pri',
      'prio',
      'final priority',
    ],
  },
  address: {
    names: [
      'address',
      'incident address',
      'street address',
      'full address',
      'block address',
      'hundred block location',
      'hundred block',
      'addr',
      'location',
      'incident location',
      'call location',
      'intersection',
      'block',
      'street',
    ],
    fits: (values) => !holdsPoints(values),
  },
  ...POSITION_FIELDS,
  beat: {
    names: [
      'beat',
      'zone beat',
      'police beat',
      'zone',
      'sector',
      'district',
      'police district',
      'station area',
      'battalion',
      'area',
    ],
  },
  unit: {
    names: [
      'unit id',
      'unit',
      'call sign',
      'unit call sign',
      'unit name',
      'radio name',
      'radio id',
      'unit code',
      'unit number',
      'primary unit',
      'apparatus',
      'apparatus id',
      'units',
    ],
  },
  disposition: {
    names: [
      'disposition',
      'call final disposition',
      'final disposition',
      'call disposition',
      'disposition description',
      'disposition text',
      'disposition code',
      'dispo',
      'outcome',
    ],
  },
  agency: { names: AGENCY_COLUMNS },
  source: { names: ['call source', 'source', 'how received', 'method received', 'call origin'] },
  received: {
    names: [...received.names, ...ofCall.names.filter((name) => /date|stamp|dttm/.test(name))],
    parts: {
      // One maker's exports call the whole moment of receipt the response date.
      dates: [...received.parts.dates, ...ofCall.parts.dates, 'response date', 'date'],
      times: [...received.parts.times, ...ofCall.parts.times, 'time'],
    },
  },
  entered: timeField(['entered', 'entry', 'call entered', 'call entry']),
  dispatched: timeField(first('dispatched', 'dispatch', 'disp', 'assigned', 'assignment', 'dsp')),
  // "Response Time" is usually a duration, so only the spellings that must be a moment are taken.
  enRoute: timeField(first('en route', 'enrt', 'enr', 'responding'), ['response dttm', 'response datetime']),
  onScene: timeField(
    first(
      'on scene',
      'at scene',
      'arrived',
      'arrival',
      'arrive',
      'arrived at scene',
      'arrived on scene',
      'arrv',
      'arr',
      'arvd',
      'onsc',
    ),
  ),
  closed: timeField(
    first(
      'closed',
      'close',
      'cleared',
      'clear',
      'event clearance',
      'clearance',
      'available',
      'completed',
      'clr',
    ),
  ),
} satisfies Fields<string>;

export type CallField = keyof typeof CALL_FIELDS;
export type CallRow = Row<CallField>;

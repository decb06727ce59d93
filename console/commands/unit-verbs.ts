import { selectIncident } from '../incident/selection.ts';
import { STATUSES } from '../incident/wording.ts';
import { absorb } from '../live/board.ts';
import { api } from '../session/api.ts';
import { explain } from '../session/problem.ts';
import { locationFrom } from './locations.ts';
import { completeTask, raiseEmergency, reportStatus, staffedCallFrom, unitFrom } from './orders.ts';
import { verb } from './verb.ts';

/** Each unit reports by itself, so a failure says which of them had already. */
async function report(units: string, status: keyof typeof STATUSES, more = {}): Promise<string> {
  const done: string[] = [];
  const said = () => `${done.join(', ')} ${STATUSES[status].name.toLowerCase()}`;
  for (const callSign of units.split(',')) {
    await reportStatus(callSign, { status, ...more }).catch((problem) => {
      throw done.length > 0 ? new Error(`${said()}, but not ${callSign}. ${explain(problem)}`) : problem;
    });
    done.push(callSign);
  }
  return said();
}

const STATUS = 'POST /v1/units/{callSign}/status';

export const STATUS_VERBS = [
  verb('ER', 'En route', STATUS, { units: 'units' }, ({ units }) => report(units, 'en-route')),
  verb('OS', 'On scene', STATUS, { units: 'units' }, ({ units }) => report(units, 'on-scene')),
  verb(
    'C',
    'Clear, and be available',
    STATUS,
    { units: 'units', 'disposition?': 'disposition' },
    ({ units, disposition }) => report(units, 'available', { disposition: disposition || undefined }),
  ),
  verb('IN', 'Back in service', STATUS, { units: 'units' }, ({ units }) => report(units, 'available')),
  verb('OUT', 'Out of service', STATUS, { units: 'units', 'code?': 'out-code' }, ({ units, code }) =>
    report(units, 'out-of-service', { outCode: code || undefined }),
  ),
  verb('OFF', 'Sign off', STATUS, { units: 'units' }, ({ units }) => report(units, 'off-duty')),
];

export const UNIT_VERBS = [
  verb(
    'ON',
    'Sign a unit on',
    'PUT /v1/units/{callSign}',
    { 'call-sign': 'word', agency: 'agency', kind: 'kind', 'beat?': 'word' },
    async (values) => {
      const { agency, kind, beat } = values;
      const body = { agency, kind, beat: beat || undefined };
      const unit = await unitFrom(
        api.PUT('/v1/units/{callSign}', { callSign: values['call-sign'].toUpperCase(), body }),
      );
      return `${unit.callSign} signed on`;
    },
  ),
  verb(
    'FI',
    'Field-initiated call',
    'POST /v1/incidents',
    { unit: 'unit', type: 'type', location: 'text' },
    async ({ unit, type, location }) => {
      const call = await staffedCallFrom(
        api.POST('/v1/incidents', { body: { type, unit, location: locationFrom(location) } }),
      );
      selectIncident(call.id);
      return `${unit} out on ${call.number}`;
    },
  ),
  verb(
    'OK',
    'A unit answers its check: all safe',
    'POST /v1/tasks/{id}/complete',
    { unit: 'unit' },
    async ({ unit }, { tasks }) => {
      const check = tasks.find((task) => task.kind === 'unit-check' && task.unit === unit);
      if (!check) throw new Error(`${unit} has no check to answer.`);
      await completeTask(check);
      return `${unit} answered`;
    },
  ),
  verb(
    'EMERG',
    'Raise a unit’s emergency',
    'POST /v1/units/{callSign}/emergency',
    { unit: 'unit' },
    async ({ unit }) => {
      await raiseEmergency(unit);
      return `Emergency raised for ${unit}`;
    },
  ),
  verb(
    'RESET',
    'End a unit’s emergency',
    'POST /v1/units/{callSign}/emergency/reset',
    { unit: 'unit', reason: 'text' },
    async ({ unit, reason }) => {
      await unitFrom(api.POST('/v1/units/{callSign}/emergency/reset', { callSign: unit, body: { reason } }));
      return `${unit}’s emergency is over`;
    },
  ),
  verb(
    'ROLL',
    'Call the roll',
    'POST /v1/roll-calls',
    { agency: 'agency', 'area?': 'area' },
    async ({ agency, area }) => {
      const { items } = await api.POST('/v1/roll-calls', { body: { agency, area: area || undefined } });
      for (const check of items) absorb('task', check);
      return `Roll called: ${items.length} to answer`;
    },
  ),
];

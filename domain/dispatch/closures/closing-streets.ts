import { z } from 'zod';
import { GivenLocation, placeName } from '../../geography/location.ts';
import { stretchAt } from '../../geography/routing/stretch.ts';
import { event } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason } from '../../ledger/text.ts';
import { after } from '../../ledger/time.ts';
import { command } from '../command.ts';
import { Closure, Closures, EVERY_CLOSURE } from './closure.ts';
import { STREETS } from './roads-now.ts';

/** Every recommendation reads them all. */
const MOST_CLOSURES = 200;
const MOST_BLOCKS = 300;

const entered = event('closure.entered', 'A street is closed', 'closure', 'until');
const lifted = event('closure.lifted', 'It is opened again by hand', 'closure');

const NewClosure = z
  .strictObject({
    location: GivenLocation.describe(
      'An address closes its block, and an intersection those that meet there.',
    ),
    endLocation: GivenLocation.optional().describe('Closes the street from `location` to here instead.'),
    reason: Reason,
    minutes: z.int().min(1).max(999_999).optional().describe('Left out, it stands until it is lifted.'),
  })
  .meta({ id: 'NewClosure' });

function graphIn(ledger: Ledger) {
  const graph = ledger.attached(STREETS);
  if (typeof graph !== 'string') return graph;
  throw graph === 'streets-unread'
    ? new Refusal('unavailable', 'The streets could not be read; send it again.', { retryAfterSeconds: 2 })
    : new Refusal('conflict', 'No streets are loaded, so none can be closed.');
}

export const closeStreetCommand = command({
  name: 'closeStreet',
  route: 'POST /v1/closures',
  summary: 'Close a street, so that units are routed round it',
  roles: ['dispatcher'],
  input: NewClosure,
  streets: 'needed',
  status: 201,
  answer: Closure,
  events: [entered],
  run(ledger, _, { location, endLocation, reason, minutes }) {
    const blocks = stretchAt(graphIn(ledger), location, endLocation);
    if (blocks.length > MOST_BLOCKS)
      throw new Refusal(
        'too-large',
        `That is ${blocks.length} blocks, and a closure has at most ${MOST_BLOCKS}.`,
      );
    if (ledger.list(Closures, EVERY_CLOSURE).length >= MOST_CLOSURES)
      throw new Refusal('conflict', `${MOST_CLOSURES} closures are in force. Lift one first.`);
    const closure = ledger.add(Closures, {
      id: String(ledger.nextNumber('closure')),
      place: [location, endLocation ?? []].flat().map(placeName).join(' to '),
      reason,
      lines: blocks.map(({ line }) => line),
      createdAt: ledger.at,
      createdBy: ledger.actor.name,
      expiresAt: minutes ? after(ledger.at, 60 * minutes) : undefined,
    });
    ledger.log({
      event: entered,
      text: `${closure.place} is closed${minutes ? ` for ${minutes} min` : ''}: ${reason}`,
      facts: { closure: closure.id, until: closure.expiresAt },
    });
    return closure;
  },
});

export const liftClosureCommand = command({
  name: 'liftClosure',
  route: 'DELETE /v1/closures/{id}',
  summary: 'Open a closed street again',
  roles: ['dispatcher'],
  on: { kind: Closures },
  answer: Closure,
  events: [lifted],
  run(ledger, id) {
    const closure = ledger.need(Closures, id);
    ledger.remove(Closures, id);
    ledger.log({ event: lifted, text: `${closure.place} is open again.`, facts: { closure: closure.id } });
    return closure;
  },
});

import { COMMANDS } from '../../dispatch/commands.ts';
import { Events, type EventType } from '../../ledger/events.ts';

/** Every event of the contract, in order of name. */
export const CATALOGUE: EventType[] = [
  ...new Set([...Object.values(Events), ...COMMANDS.flatMap(({ events }) => events)]),
].sort((a, b) => a.type.localeCompare(b.type, 'en'));

/** What a webhook may ask for. */
export const EVENT_TYPES = CATALOGUE.map(({ type }) => type);

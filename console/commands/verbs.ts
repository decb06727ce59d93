import type { Actor } from '../../domain/ledger/actor.ts';
import { mayUse } from '../session/permissions.ts';
import { AID_VERBS } from './aid-verbs.ts';
import { CALL_VERBS, DISPATCH } from './call-verbs.ts';
import { CLOSURE_VERBS } from './closure-verbs.ts';
import { PROCEDURE_VERBS } from './procedure-verbs.ts';
import { STATUS_VERBS, UNIT_VERBS } from './unit-verbs.ts';

export const VERBS = [
  DISPATCH,
  ...STATUS_VERBS,
  ...CALL_VERBS,
  ...UNIT_VERBS,
  ...PROCEDURE_VERBS,
  ...CLOSURE_VERBS,
  ...AID_VERBS,
];

export const verbsFor = (actor: Pick<Actor, 'role'>) => VERBS.filter(({ route }) => mayUse(actor, route));

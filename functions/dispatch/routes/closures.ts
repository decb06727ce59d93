import { Closure, Closures, EVERY_CLOSURE } from '../../../domain/dispatch/closures/closure.ts';
import { listOf } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const closureRoutes = [
  route('GET /v1/closures', {
    summary: 'The street closures in force',
    access: ['call-taker', 'responder'],
    answer: listOf(Closure),
    handle: ({ run }) => run((ledger) => ledger.page(Closures, EVERY_CLOSURE)),
  }),
];

import { hash } from 'node:crypto';
import { z } from 'zod';
import { Bolos } from '../../domain/dispatch/bolos/bolo.ts';
import { capOf } from '../../domain/integrations/cap/cap.ts';
import { Eido } from '../../domain/integrations/eido/eido.ts';
import { readEido } from '../../domain/integrations/eido/read-eido.ts';
import { Received, receiveEido } from '../../domain/integrations/eido/receiving.ts';
import { exportEido } from '../../domain/integrations/eido/write-eido.ts';
import { policyIn } from '../../domain/policy/policy-version.ts';
import { typeSchema } from '../../domain/policy/triage/call.ts';
import { locate } from '../shared/geography/locate.ts';
import { jsonAnswer, RawAnswer, route } from '../shared/http/route.ts';

const CAP = 'application/cap+xml';

export const exchangeRoutes = [
  route('GET /v1/exchange/eido/{id}', {
    summary: 'Export an incident as a NENA EIDO',
    access: ['call-taker'],
    rate: 'tickets',
    audit: 'read',
    answer: z
      .looseObject({ $id: z.string(), eidoVersion: z.string() })
      .describe('As NENA-STA-021 defines it.'),
    handle: ({ params, run }) => run((ledger) => exportEido(ledger, params.id)),
  }),
  // No rate limit: this is another centre's 911 call, and a flood of tickets must not turn it away.
  route('POST /v1/exchange/eido', {
    summary: 'Receive another centre’s EIDO; a repeat or an update answers 200',
    access: ['call-taker', 'integration'],
    query: z.object({
      type: typeSchema.optional().describe('The call type, instead of the one that the EIDO maps to.'),
    }),
    body: Eido,
    answer: Received,
    status: 201,
    async handle({ body, query: { type }, store, run }) {
      const transfer = readEido(body);
      const { lines, location: given, caller } = transfer;
      const version = hash('sha256', JSON.stringify([lines, given, caller]), 'base64url');
      const location = await locate(store, given);
      const received = await run((ledger) => receiveEido(ledger, { transfer, version, location, type }));
      return jsonAnswer(JSON.stringify(received), received.outcome === 'created' ? 201 : 200);
    },
  }),
  route('GET /v1/exchange/cap/{id}', {
    summary: 'Export a BOLO as a CAP 1.2 alert',
    access: ['call-taker', 'responder'],
    rate: 'tickets',
    answer: z.string().meta({ contentMediaType: CAP }),
    async handle({ params, run }) {
      const alert = await run((ledger) =>
        capOf(policyIn(ledger), ledger.tenantId, ledger.need(Bolos, params.id)),
      );
      return new RawAnswer(200, { 'content-type': `${CAP}; charset=utf-8` }, alert);
    },
  }),
];

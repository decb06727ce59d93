import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { z } from 'zod';
import { takeTicket } from '../../../domain/integrations/open311/intake.ts';
import { noticeOf } from '../../../domain/integrations/open311/open311.ts';
import { givenLocation, Report } from '../../../domain/integrations/open311/report.ts';
import { checkRequired, serviceOf } from '../../../domain/integrations/open311/services.ts';
import { actsAs } from '../../../domain/ledger/actor.ts';
import type { Ledger } from '../../../domain/ledger/ledger.ts';
import { once } from '../../../domain/ledger/receipt.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { policyIn } from '../../../domain/policy/policy-version.ts';
import { authenticate, bearerToken } from '../../shared/access/authenticate.ts';
import { readToken } from '../../shared/access/key-token.ts';
import { shed, spend } from '../../shared/access/rate-limit.ts';
import { locate } from '../../shared/geography/locate.ts';
import { receiptId, repeatable } from '../../shared/http/idempotency.ts';
import { bodyBytes, parse } from '../../shared/http/input.ts';
import { route } from '../../shared/http/route.ts';
import { postedFields } from './form.ts';
import { answerIn, FORMATS, Open311Errors, Xml } from './formats.ts';

const Posted = z.array(
  z.object({ service_request_id: z.string(), service_notice: z.string(), account_id: z.null() }),
);

const Form = Report.extend({ api_key: z.string().describe('A key with the role `integration`.') });

/** One answer for every wrong key, so that it tells nothing of other tenants' keys. */
async function admitSender(tenant: string, apiKey: unknown) {
  if (typeof apiKey !== 'string') throw new Refusal('forbidden', 'api_key is missing.');
  const invalid = new Refusal(
    'forbidden',
    'Invalid api_key: use a key of this centre with the role "integration".',
  );
  if (readToken(apiKey)?.tenantId !== tenant) throw invalid;
  shed(tenant, 'tickets');
  const session = await authenticate(apiKey).catch((error) => {
    throw error instanceof Refusal && error.kind === 'unauthenticated' ? invalid : error;
  });
  if (!actsAs(session.actor, 'integration')) throw invalid;
  await spend(tenant, 'tickets');
  return session;
}

async function post(tenant: string, event: APIGatewayProxyEventV2): Promise<z.infer<typeof Posted>> {
  const { headers, queryStringParameters: query } = event;
  const fields = await postedFields(bodyBytes(event), headers['content-type']);
  const apiKey = fields.api_key ?? query?.api_key ?? headers.api_key ?? bearerToken(headers.authorization);
  const { actor, store } = await admitSender(tenant, apiKey);
  const report = parse(Report, fields);
  const location = await locate(store, givenLocation(report));
  const command = (ledger: Ledger) => {
    checkRequired(serviceOf(policyIn(ledger), report.service_code), report.attribute);
    const { ticket } = takeTicket(ledger, report, location);
    return [{ service_request_id: ticket.id, service_notice: noticeOf(ticket), account_id: null }];
  };
  const receipt = receiptId(event, actor.id);
  // The same ticket, whichever format the answer is wanted in.
  const request = { ...event, rawPath: '/open311', rawQueryString: '' };
  return store.run(receipt ? once(repeatable(request, receipt, report, false), command) : command, actor);
}

export const postingRoutes = FORMATS.map((format) => ({
  ...route(`POST /open311/{tenant}/v2/requests.${format}`, {
    summary: 'Post a service request',
    access: 'public',
    answer: format === 'json' ? Posted : Xml,
    status: 201,
    handle: async ({ store, event }) =>
      answerIn(format, 'service_requests', await post(store.tenantId, event), 201),
  }),
  foreign: { form: Form, errors: format === 'json' ? Open311Errors : Xml },
}));

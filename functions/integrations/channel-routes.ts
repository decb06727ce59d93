import { z } from 'zod';
import { ChannelKeys } from '../../domain/integrations/open311/city-server.ts';
import { audit } from '../../domain/ledger/audit.ts';
import type { Ledger } from '../../domain/ledger/ledger.ts';
import { words } from '../../domain/ledger/text.ts';
import { Instant } from '../../domain/ledger/time.ts';
import { channelOf } from '../../domain/policy/organisation.ts';
import type { Channel } from '../../domain/policy/policy.ts';
import { policyIn } from '../../domain/policy/policy-version.ts';
import { listOf } from '../shared/http/lists.ts';
import { route } from '../shared/http/route.ts';

const ChannelServer = z
  .object({
    channel: z.string(),
    endpoint: z.string().optional().describe('From the policy.'),
    keySetAt: Instant.optional().describe('The key itself is never shown.'),
  })
  .meta({ id: 'ChannelServer' });

const serverOf = (ledger: Ledger, { id, open311 }: Channel) => ({
  channel: id,
  endpoint: open311?.endpoint,
  keySetAt: ledger.peek(ChannelKeys, id)?.setAt,
});

function setKey(ledger: Ledger, channelId: string, apiKey: string | undefined) {
  const channel = channelOf(policyIn(ledger), channelId);
  if (apiKey) ledger.overwrite(ChannelKeys, { channel: channel.id, apiKey, setAt: ledger.at });
  else ledger.remove(ChannelKeys, channel.id);
  const text = `${apiKey ? 'Set' : 'Removed'} the Open311 key for ${channel.name}.`;
  audit(ledger, { action: 'channel.key-changed', subject: channel.id, text });
  return serverOf(ledger, channel);
}

const forAdmins = { access: ['admin'], rate: 'tickets' } as const;

export const channelRoutes = [
  route('GET /v1/exchange/channels', {
    summary: 'List the referral channels that post to an Open311 server',
    ...forAdmins,
    answer: listOf(ChannelServer),
    handle: ({ run }) =>
      run((ledger) => ({
        items: policyIn(ledger).channels.flatMap((channel) =>
          channel.open311 ? serverOf(ledger, channel) : [],
        ),
      })),
  }),
  route('PUT /v1/exchange/channels/{channel}/key', {
    summary: 'Set the api_key for a channel’s Open311 server',
    ...forAdmins,
    body: z.strictObject({ apiKey: words(500) }),
    answer: ChannelServer,
    handle: ({ params, body, run }) => run((ledger) => setKey(ledger, params.channel, body.apiKey)),
  }),
  route('DELETE /v1/exchange/channels/{channel}/key', {
    summary: 'Forget a channel’s api_key',
    ...forAdmins,
    answer: ChannelServer,
    handle: ({ params, run }) => run((ledger) => setKey(ledger, params.channel, undefined)),
  }),
];

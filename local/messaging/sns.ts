import { z } from 'zod';
import { operation } from '../core/service.ts';
import type { Protocol } from '../endpoint/call.ts';
import { notImplemented } from '../endpoint/json-protocol.ts';
import type { Pages } from './pages.ts';

const publishing = z.strictObject({
  PhoneNumber: z.string().regex(/^\+?[1-9]\d{6,14}$/, 'must be a number in E.164 form, such as +15055550100'),
  Message: z.string().min(1).max(1600),
  smsType: z.enum(['Promotional', 'Transactional']).default('Promotional'),
});

const asXmlText = (text: string) => text.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** SNS, for text messages to a phone number. It speaks AWS's query protocol: a form in, XML out. */
export function snsProtocol(pages: Pages): Protocol {
  const publish = operation(publishing, ({ PhoneNumber, Message, smsType }, caller) => {
    caller.authorize('sns:Publish', PhoneNumber);
    return pages.record({ channel: 'sms', to: PhoneNumber, smsType, text: Message });
  });
  return {
    answer({ body }, caller) {
      // Message attributes only steer the carrier; the type is recorded.
      const form = new URLSearchParams(body);
      const fields = [...form].filter(([name]) => !name.startsWith('MessageAttributes.'));
      const [named = ''] = [...form].find(([, value]) => value === 'AWS.SNS.SMS.SMSType') ?? [];
      const smsType = form.get(named.replace(/Name$/, 'Value.StringValue')) ?? undefined;
      const { Action, Version: _, ...input } = Object.fromEntries(fields);
      if (Action !== 'Publish') throw notImplemented(`sns:${Action}`);
      const result = `<PublishResult><MessageId>${publish({ ...input, smsType }, caller)}</MessageId></PublishResult>`;
      return { status: 200, body: `<PublishResponse>${result}</PublishResponse>` };
    },
    describe: ({ name, message }) =>
      `<ErrorResponse><Error><Code>${name}</Code><Message>${asXmlText(message)}</Message></Error></ErrorResponse>`,
  };
}

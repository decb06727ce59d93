import { SESv2Client, SendEmailCommand } from '@aws-sdk/client-sesv2';
import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { type Page, pagesOwed, recordPage } from '../../domain/dispatch/tasks/paging.ts';
import type { PageRequest } from '../../domain/ledger/watches/contract.ts';
import { setting } from '../shared/platform/environment.ts';
import { lambda } from '../shared/platform/lambda.ts';
import { clientOptions } from '../shared/platform/sdk.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';

const sns = new SNSClient(clientOptions);
const ses = new SESv2Client(clientOptions);

function send({ by, to, subject, text }: Page): Promise<unknown> {
  if (by === 'sms') return sns.send(new PublishCommand({ PhoneNumber: to, Message: text }));
  return ses.send(
    new SendEmailCommand({
      FromEmailAddress: setting('PAGE_FROM_ADDRESS'),
      Destination: { ToAddresses: [to] },
      Content: { Simple: { Subject: { Data: subject }, Body: { Text: { Data: text } } } },
    }),
  );
}

/** Sends first and records after: a crash between the two pages twice, which is better than never. */
export const handler = lambda<PageRequest, void>().handler(async ({ tenant, taskId }) => {
  const store = new TenantStore(tenant);
  const pages = await store.run((ledger) => pagesOwed(ledger, taskId));
  const sent = await Promise.allSettled(
    pages.map(async (page) => {
      await send(page);
      await store.run((ledger) => recordPage(ledger, taskId, page.by));
    }),
  );
  const failure = sent.find((result) => result.status === 'rejected');
  if (failure) throw failure.reason;
});

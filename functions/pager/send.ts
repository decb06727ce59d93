import { SESv2Client, SendEmailCommand } from '@aws-sdk/client-sesv2';
import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import type { Page, PagedBy } from '../../domain/dispatch/paging/page.ts';
import type { Attempt } from '../../domain/dispatch/paging/recording.ts';
import { setting } from '../shared/platform/environment.ts';
import { logger } from '../shared/platform/logger.ts';
import { clientOptions } from '../shared/platform/sdk.ts';

const sns = new SNSClient(clientOptions);
const ses = new SESv2Client(clientOptions);

/** Without this a text goes as promotional, which is routed for cost and not for reliability. */
const TRANSACTIONAL = { 'AWS.SNS.SMS.SMSType': { DataType: 'String', StringValue: 'Transactional' } };

const SENDERS: Record<PagedBy, (to: string, page: Page) => Promise<unknown>> = {
  sms: (to, { text }) =>
    sns.send(new PublishCommand({ PhoneNumber: to, Message: text, MessageAttributes: TRANSACTIONAL })),
  email: (to, { subject, text }) =>
    ses.send(
      new SendEmailCommand({
        FromEmailAddress: setting('PAGE_FROM_ADDRESS'),
        Destination: { ToAddresses: [to] },
        Content: {
          Simple: {
            Subject: { Data: subject, Charset: 'UTF-8' },
            Body: { Text: { Data: text, Charset: 'UTF-8' } },
          },
        },
      }),
    ),
};

/** The SDK has already retried what may pass, so a failure here is for a person to hear of. */
export const send = (page: Page): Promise<Attempt[]> =>
  Promise.all(
    page.to.map(async ({ by, address }) => {
      try {
        await SENDERS[by](address, page);
        return { by };
      } catch (error) {
        logger.error('A page could not be sent', { post: page.post, by, error });
        return { by, error: error instanceof Error ? error.name : 'Error' };
      }
    }),
  );

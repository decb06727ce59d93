import type { DynamoDBBatchResponse, DynamoDBStreamEvent } from 'aws-lambda';
import { lambda } from '../shared/platform/lambda.ts';
import { publish } from './publish.ts';

/** The stream resumes from the first record that failed, so later ones may be published twice; every listener allows for that. */
export const handler = lambda<DynamoDBStreamEvent, DynamoDBBatchResponse>().handler(async ({ Records }) => {
  const [first] = await publish(Records);
  return { batchItemFailures: first ? [{ itemIdentifier: first.dynamodb?.SequenceNumber ?? '' }] : [] };
});

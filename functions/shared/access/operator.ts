import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { clientOptions } from '../platform/sdk.ts';
import { hashesTo, hashOf } from './key-token.ts';

const REFRESH_MS = 60_000;

let secrets: SecretsManagerClient | undefined;
let known: { hash: string; readAt: number } | undefined;

/** Only a function that the stack gives the operator's secret can recognise the operator. */
export async function isOperator(token: string): Promise<boolean> {
  const SecretId = process.env.OPERATOR_SECRET_ARN;
  if (!SecretId) return false;
  if (!known || performance.now() - known.readAt > REFRESH_MS) {
    secrets ??= new SecretsManagerClient(clientOptions);
    const { SecretString } = await secrets.send(new GetSecretValueCommand({ SecretId }));
    if (!SecretString) throw new Error('The operator’s secret is empty.');
    known = { hash: hashOf(SecretString), readAt: performance.now() };
  }
  return hashesTo(token, known.hash);
}

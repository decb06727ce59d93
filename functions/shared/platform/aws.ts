import http from 'node:http';
import https from 'node:https';
import aws4 from 'aws4';
import { backOff } from './backoff.ts';
import { setting } from './environment.ts';

const ATTEMPTS = 8;
/** A connection that has gone quiet is given up while the function still has time to try again. */
const SILENCE_MS = 3000;
const WORTH_RETRYING =
  /Throttl|Exceeded(Exception)?$|TooManyRequests|TransactionInProgress|TransactionConflict/;
const DISK_FULL = 507;

/** A call that AWS refused, named as AWS names the error, or that never got through. */
export class AwsCallError extends Error {
  constructor(
    override readonly name: string,
    message: string,
    /** 0 where no answer came. */
    readonly status: number,
    readonly members: Record<string, unknown> = {},
  ) {
    super(message);
  }

  /** The service was at fault, and not the request. */
  get isOutage(): boolean {
    return this.status === 0 || this.status >= 500 || WORTH_RETRYING.test(this.name);
  }
}

type Operations = Record<string, [input: object, output: object]>;

interface Service {
  /** Its name in hosts and signatures. */
  name: string;
  target: string;
  protocol: '1.0' | '1.1';
}

/**
 * A client for the calls that every command and event makes, typed by the SDK's own shapes. These
 * operations are plain JSON both ways, and the SDK's middleware and marshalling cost more than the
 * command they carry. Every other call uses the SDK. Give only operations that are safe to repeat.
 */
export function awsClient<Calls extends Operations>(service: Service) {
  let endpoint: URL | undefined;
  return async <Name extends keyof Calls & string>(
    operation: Name,
    input: Calls[Name][0],
  ): Promise<Calls[Name][1]> => {
    endpoint ??= new URL(
      process.env.AWS_ENDPOINT_URL ?? `https://${service.name}.${setting('AWS_REGION')}.amazonaws.com`,
    );
    const body = JSON.stringify(input);
    for (let attempt = 1; ; attempt++) {
      try {
        return answerOf(await post(endpoint, service, operation, body));
      } catch (error) {
        if (
          !(error instanceof AwsCallError && error.isOutage) ||
          error.status === DISK_FULL ||
          attempt === ATTEMPTS
        )
          throw error;
        await backOff(attempt);
      }
    }
  };
}

interface Reply {
  status: number;
  text: string;
}

function post(
  endpoint: URL,
  { name, target, protocol }: Service,
  operation: string,
  body: string,
): Promise<Reply> {
  const { headers } = aws4.sign({
    service: name,
    region: setting('AWS_REGION'),
    method: 'POST',
    path: '/',
    headers: {
      Host: endpoint.host,
      'Content-Type': `application/x-amz-json-${protocol}`,
      'X-Amz-Target': `${target}.${operation}`,
    },
    body,
  });
  const options = {
    hostname: endpoint.hostname,
    port: endpoint.port,
    method: 'POST',
    path: '/',
    headers,
    timeout: SILENCE_MS,
  };
  return new Promise((resolve, reject) => {
    const broken = (error: Error) => reject(new AwsCallError('NetworkError', error.message, 0));
    const request = (endpoint.protocol === 'https:' ? https : http).request(options, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk));
      response.on('end', () =>
        resolve({
          status: response.statusCode ?? 0,
          text: String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)),
        }),
      );
      response.on('error', broken);
    });
    request.on('timeout', () => request.destroy(new Error(`${name} was silent for ${SILENCE_MS} ms`)));
    request.on('error', broken).end(body);
  });
}

function answerOf({ status, text }: Reply): object {
  let members: Record<string, unknown>;
  try {
    members = JSON.parse(text || '{}');
  } catch {
    throw new AwsCallError(
      'UnreadableAnswer',
      `The answer, with status ${status}, is not JSON`,
      status < 300 ? 0 : status,
    );
  }
  if (status < 300) return members;
  const name = String(members.__type ?? 'UnknownError').replace(/.*#/, '');
  throw new AwsCallError(name, String(members.message ?? members.Message ?? name), status, members);
}

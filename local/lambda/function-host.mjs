// The entry of a worker thread that runs functions. It is JavaScript so that Node can load it as it is.
// lambda/worker.ts is the other end of every message.
import { parentPort, workerData } from 'node:worker_threads';
import { InvokeStore } from '@aws/lambda-invoke-store';
import { carryAwsRequests } from './host/aws-requests.mjs';
import { loadBundle } from './host/load-bundle.mjs';
import { movable } from './host/movable.mjs';
import { followClock } from './host/shared-clock.mjs';

const READS = /\.(Get|BatchGet|Query|List|Describe)/;
const DEAD = { status: 403, headers: { 'x-amzn-errortype': 'SandboxGone' }, body: '{}' };
const DIED = { errorType: 'Runtime.ExitError', errorMessage: 'Runtime exited (injected fault)' };

/** Past the size at which moving bytes is quicker than copying text. */
const LARGE_BODY = 16_384;

const functions = new Map();
const replies = new Map();
/** Lambda's own way to keep simultaneous invocations apart. Powertools and the SDK find it on `globalThis`. */
const invocation = await InvokeStore.getInstanceAsync(true);
let lastCall = 0;
let printed = [];

function print(name, text) {
  if (printed.length === 0) setTimeout(() => printed.length > 0 && post({ type: 'printed' }), 200);
  printed.push([name, text]);
}

function post(message, moved) {
  if (printed.length > 0) [message.printed, printed] = [printed, []];
  parentPort.postMessage(message, moved);
}

function ask(call) {
  return new Promise((resolve) => {
    replies.set(++lastCall, resolve);
    post({ type: 'call', id: lastCall, call });
  });
}

/** A doomed invocation dies at its first write. Its code runs on, but reaches nothing and is not heard. */
async function askUnlessDead(call, fate) {
  if (fate.dead) return DEAD;
  if (READS.test(call.headers['x-amz-target'])) return ask(call);
  fate.dead = true;
  if (fate.dies === 'after') await ask(call);
  return DEAD;
}

function handlerOf(name, definition) {
  if (definition) functions.set(name, { definition });
  const entry = functions.get(name);
  entry.loading ??= loadBundle(entry.definition, (text) => print(name, text)).then((exports) => {
    const handler = exports[entry.definition.exportName];
    if (typeof handler === 'function') return handler;
    throw new Error(`${entry.definition.file} does not export ${entry.definition.exportName}.`);
  });
  // As on Lambda, a failed start is tried again at the next invocation.
  entry.loading.catch(() => {
    entry.loading = undefined;
  });
  return entry;
}

/** A large body goes as bytes, which are moved to the runtime and not copied. */
function postResponse(id, response) {
  const json = JSON.stringify({ ...response, body: '' });
  const asBytes = response.body.length > LARGE_BODY && !response.isBase64Encoded;
  const body = asBytes ? Buffer.from(response.body) : response.body;
  post({ type: 'done', id, json, body }, movable(body));
}

async function invoke({ id, name, definition, event, requestId, dies }) {
  const entry = handlerOf(name, definition);
  try {
    const handler = await entry.loading;
    const { arn, memoryMb, timeoutMs } = entry.definition;
    const deadline = performance.now() + timeoutMs;
    const context = {
      functionName: name,
      functionVersion: '$LATEST',
      invokedFunctionArn: arn,
      memoryLimitInMB: String(memoryMb),
      awsRequestId: requestId,
      getRemainingTimeInMillis: () => Math.max(0, Math.floor(deadline - performance.now())),
    };
    const result = await invocation.run({ fate: dies && { dies } }, () =>
      handler(JSON.parse(event), context),
    );
    if (dies) post({ type: 'done', id, error: DIED });
    // An HTTP response's body travels apart, to save escaping and unescaping it.
    else if (typeof result?.body !== 'string') post({ type: 'done', id, json: JSON.stringify(result) });
    else postResponse(id, result);
  } catch (error) {
    if (!dies) print(name, `Invoke Error ${error?.stack ?? error}`);
    const thrown = {
      errorType: String(error?.name ?? 'Error'),
      errorMessage: String(error?.message ?? error),
    };
    post({ type: 'done', id, error: dies ? DIED : thrown });
  }
}

if (workerData.clock) followClock(workerData.clock);
carryAwsRequests(workerData.urlSuffix, (call) => {
  const fate = invocation.get('fate');
  return fate ? askUnlessDead(call, fate) : ask(call);
});
parentPort.on('message', (message) => {
  if (message.type === 'invoke') {
    invoke(message);
  } else if (message.type === 'load') {
    handlerOf(message.name, message.definition);
  } else {
    replies.get(message.id)(message.reply);
    replies.delete(message.id);
  }
});

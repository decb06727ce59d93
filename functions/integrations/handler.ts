import type { APIGatewayProxyEventV2, Context } from 'aws-lambda';
import { serve } from '../shared/http/serve.ts';
import { asOpen311Error } from './open311/formats.ts';
import { routes } from './routes.ts';

const answer = serve(routes);

/** Whatever goes wrong under /open311, an unknown path included, is told in Open311's own terms. */
export async function handler(event: APIGatewayProxyEventV2, context: Context) {
  const result = await answer(event, context);
  return event.rawPath.startsWith('/open311') ? asOpen311Error(event.rawPath, result) : result;
}

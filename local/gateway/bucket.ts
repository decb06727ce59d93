import { readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { z } from 'zod';
import { propertiesOf, type Resource, refusal } from '../core/resource.ts';
import { unchecked } from '../core/strict.ts';
import type { Stack } from '../template/stack.ts';
import { decodePath, httpError, type Origin } from './exchange.ts';

/** None of these changes what a viewer gets. */
const bucketSchema = z.strictObject({
  BucketEncryption: unchecked,
  PublicAccessBlockConfiguration: unchecked,
  OwnershipControls: unchecked,
  VersioningConfiguration: unchecked,
});
const deploymentSchema = z.strictObject({
  DestinationBucketName: z.string(),
  SourceObjectKeys: z.tuple([z.string()]),
  SystemMetadata: z.strictObject({ 'cache-control': z.string() }).optional(),
  ServiceToken: unchecked,
  SourceBucketNames: unchecked,
  WaitForDistributionInvalidation: unchecked,
  Prune: unchecked,
  OutputObjectKeys: unchecked,
});

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/vnd.microsoft.icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/** An S3 bucket behind CloudFront: it serves the folder that a deployment would upload to it. */
export function bucketOrigin(bucket: Resource, stack: Stack, rootObject: string): Origin {
  propertiesOf(bucket, bucketSchema);
  const [deployment, another] = stack
    .ofType('Custom::CDKBucketDeployment')
    .map((each) => propertiesOf(each, deploymentSchema))
    .filter(({ DestinationBucketName }) => DestinationBucketName === bucket.name);
  if (!deployment || another)
    throw refusal(bucket, 'The embedded runtime needs exactly one deployment to it.');
  const folder = stack.assetFolder(deployment.SourceObjectKeys[0]);

  return {
    async serve({ request, path }, response) {
      const key = path === '/' ? rootObject : decodePath(path.slice(1));
      const file = join(folder, key);
      const staysInside = !/[\\:\0]|(^|\/)\.\.(\/|$)/.test(key);
      const found = staysInside ? await stat(file).catch(() => undefined) : undefined;
      if (!found?.isFile()) throw httpError(404, 'There is no such page.');
      const etag = `"${found.size}-${found.mtimeMs}"`;
      const content = request.headers['if-none-match'] === etag ? undefined : await readFile(file);
      const type = CONTENT_TYPES[extname(key)] ?? 'application/octet-stream';
      response.writeHead(content ? 200 : 304, { etag, 'content-type': type, ...deployment.SystemMetadata });
      response.end(content);
    },
  };
}

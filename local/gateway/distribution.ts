import { z } from 'zod';
import type { Core } from '../core/core.ts';
import { propertiesOf, refusal } from '../core/resource.ts';
import { unchecked } from '../core/strict.ts';
import type { Access } from '../iam/access.ts';
import { wildcard } from '../iam/policy.ts';
import type { Stack } from '../template/stack.ts';
import { bucketOrigin } from './bucket.ts';
import { httpError, type Origin } from './exchange.ts';
import { responseHeaders } from './response-headers.ts';

/** CloudFront's managed policies. An API works as it does here only behind these two. */
const CACHING_DISABLED = '4135ea2d-6df8-44a3-9df3-4b5a84be39ad';
const ALL_VIEWER_EXCEPT_HOST = 'b689b0a8-53d0-40ab-baf2-68738e2966ac';

const behaviour = z.strictObject({
  PathPattern: z.string().default('*'),
  TargetOriginId: z.string(),
  AllowedMethods: z.array(z.string()).default(['GET', 'HEAD']),
  CachePolicyId: z.string(),
  OriginRequestPolicyId: z.string().optional(),
  ResponseHeadersPolicyId: z.string().optional(),
  Compress: unchecked,
  ViewerProtocolPolicy: unchecked,
});
const origin = z.strictObject({
  Id: z.string(),
  DomainName: z.string(),
  CustomOriginConfig: unchecked,
  OriginAccessControlId: unchecked,
  S3OriginConfig: unchecked,
});
const schema = z.strictObject({
  DistributionConfig: z.strictObject({
    Enabled: z.literal(true),
    Origins: z.array(origin),
    CacheBehaviors: z.array(behaviour).default([]),
    DefaultCacheBehavior: behaviour,
    DefaultRootObject: z.string().default(''),
    Comment: unchecked,
    HttpVersion: unchecked,
    IPV6Enabled: unchecked,
    PriceClass: unchecked,
  }),
});

/** CloudFront: sends each path to its origin. `apis` are by domain name. It caches nothing. */
export function distribution(
  { meter }: Core,
  stack: Stack,
  access: Access,
  apis: Map<string, Origin>,
): Origin {
  const [resource, another] = stack.ofType('AWS::CloudFront::Distribution');
  if (another) throw refusal(another, 'The embedded runtime implements one distribution.');
  if (!resource) return { serve: () => Promise.reject(httpError(404, 'The stack has no distribution.')) };
  const config = propertiesOf(resource, schema).DistributionConfig;

  const originOf = ({ TargetOriginId, CachePolicyId, OriginRequestPolicyId }: z.output<typeof behaviour>) => {
    const domain = config.Origins.find(({ Id }) => Id === TargetOriginId)?.DomainName ?? '';
    const api = apis.get(domain);
    if (api && CachePolicyId === CACHING_DISABLED && OriginRequestPolicyId === ALL_VIEWER_EXCEPT_HOST)
      return api;
    if (api)
      throw refusal(resource, 'An API needs the policies CachingDisabled and AllViewerExceptHostHeader.');
    const bucket = stack.ofType('AWS::S3::Bucket').find(({ name }) => domain.startsWith(`${name}.s3.`));
    if (!bucket)
      throw refusal(resource, `The origin ${domain} is neither an API nor a bucket of this stack.`);
    access.requireDelivery(
      resource,
      'cloudfront',
      's3:GetObject',
      `${bucket.arn}/${config.DefaultRootObject}`,
    );
    return bucketOrigin(bucket, stack, config.DefaultRootObject);
  };
  const headersOf = (policyId: string | undefined) => {
    const policy = stack
      .ofType('AWS::CloudFront::ResponseHeadersPolicy')
      .find(({ name }) => name === policyId);
    if (policyId && !policy)
      throw refusal(resource, `The embedded runtime does not implement the policy ${policyId}.`);
    return policy ? responseHeaders(policy) : [];
  };
  const compile = (each: z.output<typeof behaviour>) => ({
    pattern: wildcard(each.PathPattern.replace(/^\/?/, '/')),
    methods: each.AllowedMethods,
    origin: originOf(each),
    headers: headersOf(each.ResponseHeadersPolicyId),
  });
  const behaviours = config.CacheBehaviors.map(compile);
  const otherwise = compile(config.DefaultCacheBehavior);
  const behaviourFor = (path: string) => behaviours.find(({ pattern }) => pattern.test(path)) ?? otherwise;

  return {
    async serve(visit, response) {
      const { origin, headers, methods } = behaviourFor(visit.path);
      const { method = '' } = visit.request;
      meter.count('cloudfront', 'requests');
      for (const [name, value] of headers) response.setHeader(name, value);
      if (!methods.includes(method)) throw httpError(404, `There is nothing to ${method} at ${visit.path}.`);
      await origin.serve(visit, response);
    },
    async upgrade(visit, socket, head) {
      const { origin } = behaviourFor(visit.path);
      if (!origin.upgrade) throw httpError(400, 'This path takes no WebSocket connections.');
      await origin.upgrade(visit, socket, head);
    },
  };
}

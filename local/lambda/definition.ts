import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { propertiesOf, REGION, type Resource, refusal } from '../core/resource.ts';
import { unchecked } from '../core/strict.ts';
import type { Stack } from '../template/stack.ts';

const ENVIRONMENT_LIMIT_BYTES = 4096;

const schema = z.strictObject({
  Code: z.strictObject({ S3Bucket: z.string(), S3Key: z.string() }),
  Handler: z.string().regex(/^[\w-]+\.\w+$/),
  Runtime: z.enum(['nodejs22.x', 'nodejs24.x']),
  Role: z.string(),
  Environment: z.strictObject({ Variables: z.record(z.string(), z.coerce.string()) }).optional(),
  MemorySize: z.coerce.number().default(128),
  Timeout: z.coerce.number().default(3),
  ReservedConcurrentExecutions: z.coerce.number().optional(),
  FunctionName: z.string().optional(),
  // These change nothing that the function or its callers see.
  Architectures: unchecked,
  Description: unchecked,
  LoggingConfig: unchecked,
  RecursiveLoop: unchecked,
  TracingConfig: unchecked,
});

/** All that a worker needs to run a function. */
export interface FunctionDefinition {
  name: string;
  arn: string;
  roleArn: string;
  folder: string;
  file: string;
  exportName: string;
  environment: Record<string, string>;
  memoryMb: number;
  timeoutMs: number;
  reserved: boolean;
}

export function functionDefinition(resource: Resource, stack: Stack): FunctionDefinition {
  const properties = propertiesOf(resource, schema);
  const folder = stack.assetFolder(properties.Code.S3Key);
  const [module, exportName = ''] = properties.Handler.split('.');
  const file = join(folder, `${module}.mjs`);
  if (!existsSync(file))
    throw refusal(resource, `${file} is missing. The embedded runtime runs .mjs bundles.`);
  const variables = properties.Environment?.Variables ?? {};
  if (Buffer.byteLength(JSON.stringify(variables)) > ENVIRONMENT_LIMIT_BYTES) {
    throw refusal(resource, 'Its environment is over the 4 KB that Lambda allows.');
  }
  const environment = {
    ...variables,
    AWS_DEFAULT_REGION: REGION,
    AWS_LAMBDA_FUNCTION_NAME: resource.name,
    AWS_LAMBDA_FUNCTION_MEMORY_SIZE: String(properties.MemorySize),
    AWS_LAMBDA_FUNCTION_VERSION: '$LATEST',
    // As on Lambda's managed instances: it tells libraries that invocations run side by side.
    AWS_LAMBDA_MAX_CONCURRENCY: '1000',
    LAMBDA_TASK_ROOT: folder,
  };
  return {
    name: resource.name,
    arn: resource.arn,
    roleArn: properties.Role,
    folder,
    file,
    exportName,
    environment,
    memoryMb: properties.MemorySize,
    timeoutMs: properties.Timeout * 1000,
    reserved: properties.ReservedConcurrentExecutions !== undefined,
  };
}

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { StartError } from '../core/aws-error.ts';
import { describeIssue, unchecked } from '../core/strict.ts';

const named = <Schema extends z.ZodType>(schema: Schema) => z.record(z.string(), schema).default({});

const parameter = z.strictObject({
  Type: z.enum(['String', 'Number', 'AWS::SSM::Parameter::Value<String>']),
  Default: z.coerce.string().optional(),
  AllowedValues: z.array(z.coerce.string()).optional(),
  AllowedPattern: z.string().optional(),
  MinValue: z.number().optional(),
  Description: unchecked,
  ConstraintDescription: unchecked,
});

const rule = z.strictObject({
  RuleCondition: unchecked,
  Assertions: z.array(z.strictObject({ Assert: z.unknown(), AssertDescription: z.string() })),
});

const resource = z.strictObject({
  Type: z.string(),
  Properties: named(z.unknown()),
  Condition: z.string().optional(),
  Metadata: unchecked,
  DependsOn: unchecked,
  DeletionPolicy: unchecked,
  UpdateReplacePolicy: unchecked,
});

const templateSchema = z.strictObject({
  Parameters: named(parameter),
  Rules: named(rule),
  Conditions: named(z.unknown()),
  Resources: named(resource),
  Outputs: named(
    z.strictObject({ Value: z.unknown(), Condition: z.string().optional(), Description: unchecked }),
  ),
  AWSTemplateFormatVersion: unchecked,
  Description: unchecked,
  Metadata: unchecked,
});

export type Template = z.output<typeof templateSchema>;

export interface Assembly {
  stackName: string;
  template: Template;
  /** The folder that would be zipped and uploaded under this S3 key. */
  assetFolder(objectKey: string): string;
}

const SUFFIX = '.template.json';

export function readAssembly(folder: string): Assembly {
  const [file, another] = existsSync(folder)
    ? readdirSync(folder).filter((name) => name.endsWith(SUFFIX))
    : [];
  if (!file || another) throw new StartError(`${folder} must hold one *${SUFFIX}. Has the stack been built?`);
  const read = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const parsed = templateSchema.safeParse(read(file));
  if (!parsed.success) throw new StartError(`${file}: ${describeIssue(parsed.error)}`);

  const stackName = file.slice(0, -SUFFIX.length);
  const manifest = `${stackName}.assets.json`;
  const assets: Record<string, { source: { path: string } }> = existsSync(join(folder, manifest))
    ? read(manifest).files
    : {};
  const assetFolder = (objectKey: string) => {
    const source = assets[objectKey.replace(/\.zip$/, '')]?.source;
    const path = source && resolve(folder, source.path);
    if (path && existsSync(path)) return path;
    throw new StartError(`The asset ${path ?? objectKey} of ${manifest} is missing. Build the stack again.`);
  };
  return { stackName, template: parsed.data, assetFolder };
}

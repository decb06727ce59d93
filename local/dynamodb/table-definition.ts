import { z } from 'zod';
import { propertiesOf, type Resource } from '../core/resource.ts';
import { unchecked } from '../core/strict.ts';

const keyOf = <Type extends string>(type: Type) =>
  z.strictObject({ AttributeName: z.string().regex(/^\w+$/), KeyType: z.literal(type) });
const keySchema = z.tuple([keyOf('HASH'), keyOf('RANGE')]);

const schema = z.strictObject({
  TableName: z.string().optional(),
  BillingMode: z.literal('PAY_PER_REQUEST'),
  AttributeDefinitions: z.array(z.strictObject({ AttributeName: z.string(), AttributeType: z.literal('S') })),
  KeySchema: keySchema,
  GlobalSecondaryIndexes: z
    .array(
      z.strictObject({
        IndexName: z.string(),
        KeySchema: keySchema,
        Projection: z.strictObject({ ProjectionType: z.literal('KEYS_ONLY') }),
      }),
    )
    .default([]),
  StreamSpecification: z.strictObject({ StreamViewType: z.literal('NEW_IMAGE') }).optional(),
  TimeToLiveSpecification: z.strictObject({ AttributeName: z.string(), Enabled: z.literal(true) }).optional(),
  // These protect the table on AWS, and change nothing that a caller sees.
  DeletionProtectionEnabled: unchecked,
  PointInTimeRecoverySpecification: unchecked,
  SSESpecification: unchecked,
});

export type TableDefinition = z.output<typeof schema>;

/** The names of a table's or an index's two key attributes. */
export interface KeyNames {
  partition: string;
  sort: string;
}

export const tableDefinition = (resource: Resource) => propertiesOf(resource, schema);

export function keyNames([partition, sort]: z.output<typeof keySchema>): KeyNames {
  return { partition: partition.AttributeName, sort: sort.AttributeName };
}

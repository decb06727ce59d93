import type { z } from 'zod';

/** As much of OpenAPI 3.1 as the generator writes. */
export type Schema = z.core.JSONSchema.JSONSchema;

export type Content = Record<string, { schema: Schema }>;

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  required: boolean;
  description?: string;
  schema: Schema;
}

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description: string;
  security: Record<string, string[]>[];
  'x-roles': string[];
  parameters: Parameter[];
  requestBody?: { required: boolean; content: Content } | undefined;
  responses: Record<string, { description: string; content?: Content }>;
}

export const COMPONENTS = '#/components/schemas/';

export const nameOf = (reference: string) => reference.slice(COMPONENTS.length);

/** A copy of `value` in which `replace` has had its say on every schema that holds a `$ref`. */
export function withReferences<T>(value: T, replace: (reference: string, siblings: object) => object): T {
  return JSON.parse(JSON.stringify(value), (_, node) => {
    if (typeof node?.$ref !== 'string') return node;
    const { $ref, ...siblings } = node;
    return replace($ref, siblings);
  });
}

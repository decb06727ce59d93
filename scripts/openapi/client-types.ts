import { compile } from 'json-schema-to-typescript-lite';
import type { documentOf } from './document.ts';
import { type Content, nameOf, type Operation, type Schema, withReferences } from './shapes.ts';

/**
 * The `paths` and `components` types that openapi-fetch takes. openapi-typescript would write them, but it
 * needs the compiler API that TypeScript 7 no longer has; so their shape is put as a JSON Schema and compiled.
 */
export async function typesOf(document: ReturnType<typeof documentOf>): Promise<string> {
  const paths = mapped(document.paths, (operations) => mapped(operations, operationShape));
  const whole = shape({ paths, components: shape({ schemas: shape(document.components.schemas) }) });
  const linked = withReferences(whole, (reference, siblings) => ({
    ...siblings,
    tsType: `components["schemas"][${JSON.stringify(nameOf(reference))}]`,
  }));
  const types = await compile(JSON.parse(JSON.stringify(linked), forTheCompiler), 'Api', {
    additionalProperties: false,
    ignoreMinAndMaxItems: true,
  });
  return [
    '// Generated from the route tables by `npm run build`.',
    "export type paths = Api['paths'];",
    "export type components = Api['components'];",
    "export type Schemas = components['schemas'];",
    // openapi-fetch knows a status only as a number.
    types.replaceAll(/^( +)"(\d{3})":/gm, '$1$2:'),
  ].join('\n');
}

/** The compiler reads tuples as draft 7 wrote them, and would make a declaration of anything with a title. */
function forTheCompiler(key: string, node: unknown) {
  if (key === 'title' && typeof node === 'string') return undefined;
  const { prefixItems } = (node ?? {}) as Schema;
  return Array.isArray(prefixItems)
    ? { type: 'array', items: prefixItems, minItems: prefixItems.length, additionalItems: false }
    : node;
}

const shape = (properties: Record<string, Schema>, required = Object.keys(properties)): Schema => ({
  type: 'object',
  properties,
  required,
});

const mapped = <T>(record: Record<string, T>, toSchema: (value: T) => Schema) =>
  shape(Object.fromEntries(Object.entries(record).map(([name, value]) => [name, toSchema(value)])));

const contentShape = (content: Content = {}) => shape({ content: mapped(content, ({ schema }) => schema) });

function operationShape({ summary, parameters, requestBody, responses }: Operation): Schema {
  const places = [...new Set(parameters.map((parameter) => parameter.in))].map((place) => {
    const here = parameters.filter((parameter) => parameter.in === place);
    const required = here.filter((parameter) => parameter.required).map(({ name }) => name);
    return [
      place,
      shape(Object.fromEntries(here.map(({ name, schema }) => [name, schema])), required),
    ] as const;
  });
  const needed = places.filter(([, schema]) => schema.required?.length).map(([place]) => place);
  const parts = {
    parameters: shape({ query: { tsType: 'never' }, ...Object.fromEntries(places) }, needed),
    requestBody: requestBody ? contentShape(requestBody.content) : { tsType: 'never' },
    responses: mapped(responses, ({ content }) => contentShape(content)),
  };
  const required = ['parameters', 'responses', ...(requestBody?.required ? ['requestBody'] : [])];
  return { ...shape(parts, required), description: summary };
}

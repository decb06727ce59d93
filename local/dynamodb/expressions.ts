import semantics from 'dynalite/db/index.js';
import validations from 'dynalite/validations/index.js';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { checkValues, type Item, invalid, itemSchema } from './item.ts';

export const placeholders = {
  ExpressionAttributeNames: z.record(z.string(), z.string()).optional(),
  ExpressionAttributeValues: itemSchema.optional(),
};

const KINDS = [
  'ConditionExpression',
  'UpdateExpression',
  'KeyConditionExpression',
  'FilterExpression',
  'ProjectionExpression',
] as const;

export type WithExpressions = Partial<Record<(typeof KINDS)[number], string>> & {
  ExpressionAttributeNames?: Record<string, string>;
  ExpressionAttributeValues?: Item;
};

/** dynalite's syntax trees, under its own names. */
export interface Trees {
  _condition?: { expression: object };
  _keyCondition?: { expression: object };
  _filter?: { expression: object; pathHeads: Record<string, boolean> };
  _projection?: { paths: unknown[] };
  _updates?: { paths: unknown[] };
}

type Binder = (values: Item) => unknown;

const EXPRESSION_LIMIT_BYTES = 4096;
const CACHE_ENTRIES = 500;
const binders = new LRUCache<string, Binder>({ max: CACHE_ENTRIES });

/** Parsing is the dearest part of a call, and callers repeat a few shapes with new values: each is parsed once. */
export function parseExpressions(request: WithExpressions): Trees {
  const { ExpressionAttributeNames: names, ExpressionAttributeValues: values } = request;
  const texts = KINDS.map((kind) => request[kind]);
  if (!names && !values && texts.every((text) => text === undefined)) return {};
  if (values) checkValues(values);
  const types = values && Object.entries(values).map(([name, value]) => name + Object.keys(value));
  const shape = JSON.stringify([texts, names, types]);
  const binder = binders.get(shape) ?? compile(request);
  binders.set(shape, binder);
  return binder(values ?? {}) as Trees;
}

export function holds(condition: { expression: object } | undefined, item: Item | undefined): boolean {
  return !condition || semantics.matchesExprFilter(item ?? {}, condition.expression);
}

/** The JSON of the attributes that a projection keeps. */
export function project({ _projection }: Trees, json: string): string {
  return _projection ? JSON.stringify(semantics.mapPaths(_projection.paths, JSON.parse(json))) : json;
}

function compile(request: WithExpressions): Binder {
  const long = KINDS.find((kind) => Buffer.byteLength(request[kind] ?? '') > EXPRESSION_LIMIT_BYTES);
  if (long) throw invalid(`Invalid ${long}: Expression size has exceeded the maximum allowed size`);
  const parsed: WithExpressions & Trees = { ...request };
  const complaint = validations.validateExpressions(parsed);
  if (complaint) throw invalid(complaint);
  const { _condition, _keyCondition, _filter, _projection, _updates } = parsed;
  const values = Object.entries(request.ExpressionAttributeValues ?? {});
  const names = new Map<unknown, string>(values.map(([name, value]) => [value, name]));
  return binderFor({ _condition, _keyCondition, _filter, _projection, _updates }, names);
}

/** Every call gets its own copy of the tree, because dynalite writes to the one it evaluates. */
function binderFor(node: unknown, names: Map<unknown, string>): Binder {
  const name = names.get(node);
  if (name) return (values) => values[name];
  if (typeof node !== 'object' || node === null) return () => node;
  if (Array.isArray(node)) {
    const members = node.map((member) => binderFor(member, names));
    return (values) => members.map((bind) => bind(values));
  }
  const members = Object.entries(node).map(([key, member]) => [key, binderFor(member, names)] as const);
  return (values) => {
    const copy: Record<string, unknown> = {};
    for (const [key, bind] of members) copy[key] = bind(values);
    return copy;
  };
}

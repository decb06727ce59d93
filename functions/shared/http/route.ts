import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import type { z } from 'zod';
import type { Actor, Role } from '../../../domain/ledger/actor.ts';
import type { Command } from '../../../domain/ledger/ledger.ts';
import type { Key } from '../../../domain/ledger/record-kind.ts';
import type { Lane } from '../../../domain/tenancy/access/allowance.ts';
import type { TenantStore } from '../store/tenant-store.ts';

type ParamNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamNames<Rest>
  : never;

export interface Request<Path = string, Body = unknown, Query = unknown> {
  params: Record<ParamNames<Path>, string>;
  query: Query;
  body: Body;
  actor: Actor;
  /** The credential's tenant; for the operator and on a public route, the path's `{tenant}` or else the platform. */
  store: TenantStore;
  /** Runs the request's one command as its actor, and at most once for an Idempotency-Key. */
  run<T>(command: Command<T>, store?: TenantStore): Promise<T>;
  event: APIGatewayProxyEventV2;
}

/** An answer that is not JSON, or that sets its own status and headers. */
export class RawAnswer {
  constructor(
    readonly statusCode: number,
    readonly headers: Record<string, string>,
    readonly body: string | Uint8Array,
  ) {}
}

export const jsonAnswer = (json: string, status = 200) =>
  new RawAnswer(status, { 'content-type': 'application/json' }, json);

/** One operation of the API. Requests are checked, and the OpenAPI document is made, from these alone. */
export interface Route<
  Path extends string = string,
  Body extends z.ZodType = z.ZodType,
  Query extends z.ZodType = z.ZodType,
  Answer extends z.ZodType = z.ZodType,
> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A `{tenant}` in it must be the credential's own, unless that is the operator's. */
  path: Path;
  summary: string;
  /** A role admits those that rank above it. A public route gets no credential checked. */
  access: readonly (Role | 'operator')[] | 'public';
  /** For a role that falls short. A 403 that it throws is answered in place of the usual one. */
  refuse?(request: Pick<Request, 'actor' | 'store'>, params: Record<string, string>): Promise<unknown>;
  body?: Body;
  query?: Query;
  answer: Answer;
  status?: 200 | 201 | 202;
  /** True for an answer that is to be 202 instead, because a person has still to approve. */
  pending?(answer: z.output<Answer>): boolean;
  /** The answer holds a secret, so the copy kept for a repeat is encrypted. */
  secret?: true;
  /** Who looked, and at what, goes on the audit trail. */
  audit?: 'read' | 'search' | 'export';
  /** The tenant's allowance that a request counts against. */
  rate?: Lane;
  /** 256 unless given. */
  bodyLimitKb?: number;
  /** Records to read in the same round trip as the credential. */
  prefetch?(params: Record<ParamNames<Path>, string>): Key[];
  handle(request: Request<Path, z.output<Body>, z.output<Query>>): Promise<z.output<Answer> | RawAnswer>;
}

/** `name` is such as `GET /v1/tows`. */
export function route<
  Path extends string,
  Body extends z.ZodType,
  Query extends z.ZodType,
  Answer extends z.ZodType,
>(
  name: `${Route['method']} ${Path}`,
  definition: Omit<Route<Path, Body, Query, Answer>, 'method' | 'path'>,
): Route {
  const [method, path] = name.split(' ');
  return { method, path, ...definition } as unknown as Route;
}

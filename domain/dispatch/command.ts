import type { z } from 'zod';
import type { Role } from '../ledger/actor.ts';
import type { EventType } from '../ledger/events.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { RecordKind } from '../ledger/record-kind.ts';
import type { GuardedAction } from '../policy/policy.ts';

/** The record that a command's path names. */
export interface Target {
  kind: Pick<RecordKind<unknown>, 'name' | 'key'>;
  /** Refuses a responder to whom it does not belong. */
  requireOwn?(ledger: Ledger, id: string): void;
}

/**
 * Something that a person can do. Its route, OpenAPI entry, scenario action and console permission all
 * follow from this, once it is listed in `commands.ts`.
 */
export interface CommandDeclaration<
  Input extends z.ZodType = z.ZodType,
  Answer extends z.ZodType = z.ZodType,
> {
  /** Its key in a scenario's step. */
  name: string;
  route: `${'POST' | 'PUT' | 'PATCH' | 'DELETE'} /v1/${string}`;
  summary: string;
  /** A role admits those that rank above it. */
  roles: readonly Role[];
  /** The policy's guard whose reason is given to a role that falls short. */
  guard?: GuardedAction;
  on?: Target;
  /** The fields of its input that name a record too, and are held to the same rule. */
  names?: { [Field in keyof z.output<Input>]?: Target };
  /** A `location` or `endLocation` in it is completed from the tenant's map first. */
  input?: Input;
  /** It uses the road graph. A command that must not wait has it only where an earlier request has read it. */
  streets?: 'needed' | 'if-in-memory';
  /** A shorter way for a scenario to write the input. */
  shorthand?: z.ZodType<NoInfer<z.output<Input>>>;
  answer: Answer;
  status?: 201 | 202;
  /** True for an answer that is to be 202 instead, because a person has still to approve. */
  pending?(answer: z.output<Answer>): boolean;
  /** What it logs itself. What the policy makes follow from that may log more. */
  events: readonly EventType[];
  /** True where it only tells of something, so that no guarantee may refuse it. */
  informs?(input: z.output<Input>): boolean;
  /** `id` is that of the record that it is `on`. */
  run(ledger: Ledger, id: string, input: z.output<Input>): z.output<Answer>;
}

export const command = <Input extends z.ZodType, Answer extends z.ZodType>(
  declaration: CommandDeclaration<Input, Answer>,
) => declaration;

/** For a shorthand that leaves out the reason. */
export const SCENARIO_REASON = 'As the scenario says';

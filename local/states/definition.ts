import { z } from 'zod';
import { describeIssue } from '../core/strict.ts';
import { compileValue } from './expression.ts';

const evaluated = <Schema extends z.ZodType>(schema: Schema) => schema.transform(compileValue);
const expression = z.string().startsWith('{%');
const comment = { Comment: z.string().optional() };
const anyState = { ...comment, QueryLanguage: z.literal('JSONata').optional() };

/** How a state, or a catcher, hands on. */
const exit = {
  Next: z.string(),
  Output: evaluated(z.json()).optional(),
  Assign: evaluated(z.record(z.string(), z.json())).optional(),
};

const retrier = z.strictObject({
  ErrorEquals: z.array(z.string()),
  IntervalSeconds: z.int().positive().default(1),
  MaxAttempts: z.int().nonnegative().default(3),
  BackoffRate: z.number().min(1).default(2),
  MaxDelaySeconds: z.int().positive().default(Number.MAX_SAFE_INTEGER),
  JitterStrategy: z.enum(['FULL', 'NONE']).default('NONE'),
});

const task = z.strictObject({
  Type: z.literal('Task'),
  Resource: z.enum(['arn:aws:states:::lambda:invoke', 'arn:aws:states:::lambda:invoke.waitForTaskToken']),
  Arguments: z.strictObject({ FunctionName: z.string(), Payload: evaluated(z.json()) }),
  TimeoutSeconds: evaluated(z.union([z.int().positive(), expression])).optional(),
  Retry: z.array(retrier).default([]),
  Catch: z.array(z.strictObject({ ErrorEquals: z.array(z.string()), ...exit })).default([]),
  ...anyState,
  ...exit,
});

/** RFC 3339, with the capital T and the offset that Step Functions insists on. */
const instant = z.iso.datetime({ offset: true });
export const isTimestamp = (value: unknown): value is string => instant.safeParse(value).success;

export const waitSeconds = z.int().min(0).max(99_999_999);

const timestamp = z
  .string()
  .refine((text) => text.startsWith('{%') || isTimestamp(text), 'must be like 2030-01-31T23:59:00Z');

const wait = z
  .strictObject({
    Type: z.literal('Wait'),
    Seconds: evaluated(z.union([waitSeconds, expression])).optional(),
    Timestamp: evaluated(timestamp).optional(),
    ...anyState,
    ...exit,
  })
  .refine(({ Seconds, Timestamp }) => !Seconds !== !Timestamp, 'needs one of Seconds and Timestamp');

const literal = z
  .string()
  .refine(
    (text) => !text.startsWith('{%'),
    'The embedded runtime does not implement expressions in a Fail state',
  );

const state = z.discriminatedUnion(
  'Type',
  [
    task,
    z.strictObject({ Type: z.literal('Pass'), ...anyState, ...exit }),
    wait,
    z.strictObject({
      Type: z.literal('Choice'),
      Choices: z.array(z.strictObject({ Condition: evaluated(expression), Next: z.string(), ...comment })),
      Default: z.string().optional(),
      ...anyState,
    }),
    z.strictObject({ Type: z.literal('Succeed'), ...anyState }),
    z.strictObject({
      Type: z.literal('Fail'),
      Error: literal,
      Cause: literal.default(''),
      ...anyState,
    }),
  ],
  {
    error: ({ input }) =>
      `The embedded runtime does not implement ${(input as { Type?: string })?.Type} states`,
  },
);

const definition = z.strictObject({
  QueryLanguage: z.literal('JSONata'),
  StartAt: z.string(),
  States: z.record(z.string().max(80), state),
  ...comment,
});

export type Definition = z.output<typeof definition>;
export type State = z.output<typeof state>;
export type TaskState = z.output<typeof task>;
export type Exit = Pick<TaskState, keyof typeof exit>;

export const waitsForToken = ({ Resource }: TaskState) => Resource.endsWith('.waitForTaskToken');

/** All of the context object that the runtime has. */
const TASK_TOKEN = '$states.context.Task.Token';
const contextsIn = (written: unknown) => JSON.stringify(written).match(/\$states\.context[\w.]*/g) ?? [];

/** Compiles the part of the Amazon States Language that the runtime implements, and refuses the rest by name. */
export function compileDefinition(text: string): Definition {
  const written = JSON.parse(text);
  const parsed = definition.safeParse(written);
  if (!parsed.success) {
    // A field that is not implemented explains more than the absence of the one used in its place.
    parsed.error.issues.sort(
      (a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'),
    );
    throw new Error(describeIssue(parsed.error));
  }
  const { StartAt, States } = parsed.data;
  const missing = [StartAt, ...Object.values(States).flatMap(targetsOf)].find(
    (name) => !Object.hasOwn(States, name),
  );
  if (missing) throw new Error(`The definition goes to "${missing}", which is not one of its states.`);
  for (const [name, each] of Object.entries(States)) {
    const mayHaveToken = each.Type === 'Task' && waitsForToken(each);
    const context = contextsIn(written.States[name]).find((it) => !mayHaveToken || it !== TASK_TOKEN);
    if (context)
      throw new Error(`The embedded runtime does not implement ${context}, used in States.${name}.`);
    if (each.Type === 'Task' && each.TimeoutSeconds && !waitsForToken(each)) {
      throw new Error(
        `The embedded runtime implements States.${name}.TimeoutSeconds only with a task token.`,
      );
    }
  }
  return parsed.data;
}

function targetsOf(each: State): string[] {
  if (each.Type === 'Choice')
    return [...each.Choices.map(({ Next }) => Next), ...(each.Default ? [each.Default] : [])];
  if (each.Type === 'Task') return [each.Next, ...each.Catch.map(({ Next }) => Next)];
  return 'Next' in each ? [each.Next] : [];
}

import { z } from 'zod';

/** A property that is accepted, and changes nothing here. */
export const unchecked = z.unknown().optional();

/** Names the first thing in a request or a resource that the runtime does not accept. */
export function describeIssue({ issues: [issue] }: z.ZodError): string {
  if (!issue) return 'The input is not valid.';
  if (issue.code === 'unrecognized_keys') {
    const names = issue.keys.map((key) => [...issue.path, key].join('.'));
    return `The embedded runtime does not implement ${names.join(', ')}.`;
  }
  const where = issue.path.join('.') || 'the input';
  if (issue.code === 'invalid_value') {
    return `The embedded runtime implements ${where} only as ${issue.values.join(' or ')}.`;
  }
  return `${where}: ${issue.message}.`;
}

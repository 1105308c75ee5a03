import type { z } from 'zod';
import { badInput, type Refusal } from './refusal';
import type { Sentence } from './sentence';

function describeIssue(issue: z.core.$ZodIssue): Sentence {
  switch (issue.code) {
    case 'invalid_type':
      return { key: 'shape.wrongType', values: { expected: issue.expected } };
    case 'too_big':
      return {
        key: 'shape.tooBig',
        values: { origin: issue.origin, limit: Number(issue.maximum) },
      };
    case 'too_small':
      return {
        key: 'shape.tooSmall',
        values: { origin: issue.origin, limit: Number(issue.minimum) },
      };
    case 'invalid_value':
      return { key: 'shape.notOneOf', values: { allowed: issue.values.map(String).join(', ') } };
    case 'unrecognized_keys':
      return { key: 'shape.unknownFields', values: { fields: issue.keys.slice(0, 5) } };
    case 'invalid_format':
      return { key: 'shape.badFormat', values: { format: issue.format } };
    case 'not_multiple_of':
      return { key: 'shape.tooPrecise', values: { step: String(issue.divisor) } };
    case 'custom':
      return { key: issue.params?.isInvisible ? 'shape.invisibleName' : 'shape.controlCharacters' };
    default:
      return { key: 'shape.invalid' };
  }
}

export function shapeRefusal({ issues: [issue] }: z.ZodError): Refusal {
  const path = issue.path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
  const cause = describeIssue(issue);
  return path ? badInput('place.path', { path, cause }) : badInput(cause.key, cause.values);
}

/** Parses a value, or refuses it with the path and the cause of its first fault. */
export function parseShape<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (!result.success) throw shapeRefusal(result.error);
  return result.data;
}

import { z } from 'zod';
import type { RuleField, RuleForm } from '@/domain/rule-form';
import { RULE_KINDS } from './catalogue';

function fieldOf(name: string, schema: z.core.JSONSchema.JSONSchema): RuleField {
  if (schema.enum)
    return { name, type: 'choice', options: schema.enum.map(String), words: String(schema.words) };
  if (schema.type === 'integer')
    return {
      name,
      type: 'integer',
      least: schema.minimum ?? 0,
      most: schema.maximum ?? Number.MAX_SAFE_INTEGER,
    };
  if (schema.type === 'array') return { name, type: 'slots' };
  return { name, type: schema.type === 'boolean' ? 'boolean' : 'text' };
}

/** Each kind's form, drawn from its schema. */
export const RULE_FORMS: RuleForm[] = RULE_KINDS.map(({ kind, scopes, params }) => ({
  kind,
  scopes,
  fields: Object.entries(z.toJSONSchema(params, { io: 'input' }).properties ?? {}).flatMap(
    ([name, schema]) => (typeof schema === 'object' ? fieldOf(name, schema) : []),
  ),
}));

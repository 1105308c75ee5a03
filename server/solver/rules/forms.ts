import { z } from 'zod';
import type { RuleField, RuleForm } from '@/domain/rule-form';
import { COLLECTIONS, type Rule } from '@/domain/rule';
import { canReplaceGeneral } from '../scoring/general-rules';
import { RULE_GROUPS } from './catalogue';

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
  const collection = COLLECTIONS.find((candidate) => candidate === schema.collection);
  if (collection) return { name, type: 'ids', collection, isRequired: schema.minItems === 1 };
  if (schema.patterns) return { name, type: 'patterns' };
  if (schema.type === 'array') return { name, type: 'slots' };
  return { name, type: schema.type === 'boolean' ? 'boolean' : 'text' };
}

/** Each kind's form, drawn from its schema. */
export const RULE_FORMS: RuleForm[] = Object.entries(RULE_GROUPS).flatMap(([group, kinds]) =>
  kinds.map(({ kind, scopes, params }) => ({
    kind,
    group,
    scopes,
    canReplaceGeneral: canReplaceGeneral(kind),
    fields: Object.entries(z.toJSONSchema(params, { io: 'input' }).properties ?? {}).flatMap(
      ([name, schema]) => (typeof schema === 'object' ? fieldOf(name, schema) : []),
    ),
  })),
);

/** The parameters of a rule that name other things of the term. */
export function referencesOf({
  kind,
  params,
}: Rule): (Extract<RuleField, { type: 'ids' }> & { ids: string[] })[] {
  const fields = RULE_FORMS.find((form) => form.kind === kind)?.fields ?? [];
  return fields.flatMap((field) =>
    field.type === 'ids' ? { ...field, ids: params[field.name] as string[] } : [],
  );
}

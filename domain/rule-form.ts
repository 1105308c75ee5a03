import type { Collection, ScopeKind } from './rule';

/** One parameter of a rule, as a form needs to know it. */
export type RuleField = { name: string } & (
  | { type: 'integer'; least: number; most: number }
  | { type: 'boolean' }
  | { type: 'text' }
  | { type: 'slots' }
  /** Lists of weekdays, from 1 for Monday. */
  | { type: 'patterns' }
  | { type: 'ids'; collection: Collection; isRequired: boolean }
  /** `words` is where its options' names are in the messages. */
  | { type: 'choice'; options: string[]; words: string }
);

export interface RuleForm {
  kind: string;
  group: string;
  scopes: ScopeKind[];
  fields: RuleField[];
  /** Whether a rule of this kind for some people can take the place of one for all. */
  canReplaceGeneral: boolean;
}

import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import type { Locale } from '@/domain/locale';
import { mergingSchema } from '@/domain/saving';
import { type Strategy, strategySchema } from '@/domain/strategy';
import { speaker } from '@/messages';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { strategies } from '@/server/db/schema/strategies';
import { STRATEGY_PRESETS } from '@/server/presets/strategies';
import { conflict, departmentInput, type DepartmentInput, found, requireRole } from '../access';
import { askerIn } from '../asker';
import type { Context } from '../context';
import { audit } from '../record';
import { mergeSave } from '../saving/merge-save';
import { uploadSchema } from '../upload';

export const DEFAULT_METHOD = 'default';

export const saveStrategyInput = departmentInput.extend({
  strategyId: z.uuid().optional(),
  name: nameSchema,
  strategy: strategySchema,
  ...mergingSchema.shape,
});
export const deleteStrategyInput = departmentInput.extend({ strategyId: z.uuid() });
export const readStrategyFileInput = departmentInput.extend({ file: uploadSchema });

export interface NamedStrategy {
  /** A saved strategy's id, a preset's name, or "default". */
  id: string;
  name: string;
  /** Null for the default method. */
  strategy: Strategy | null;
  /** Null for what comes with Horarium. */
  createdBy: string | null;
}

export async function strategiesOf(
  db: Database,
  departmentId: string,
  locale: Locale,
): Promise<NamedStrategy[]> {
  const say = speaker(locale);
  const builtIn = Object.entries({ [DEFAULT_METHOD]: null, ...STRATEGY_PRESETS }).map(
    ([id, strategy]) => ({
      id,
      strategy,
      name: say({ key: `strategies.presets.${id}` }),
      createdBy: null,
    }),
  );
  const { id, name, strategy, createdBy } = strategies;
  return [
    ...builtIn,
    ...(await db
      .select({ id, name, strategy, createdBy })
      .from(strategies)
      .where(eq(strategies.departmentId, departmentId))
      .orderBy(name)),
  ];
}

export function listStrategies(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<NamedStrategy[]> {
  requireRole(context, departmentId, 'coordinator');
  return strategiesOf(context.db, departmentId, context.locale);
}

/** A saved strategy is there for all of the department's coordinators. */
export function saveStrategy(
  context: Context,
  input: z.infer<typeof saveStrategyInput>,
): Promise<{ strategyId: string }> {
  const { departmentId, strategyId } = input;
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const inDepartment = eq(strategies.departmentId, departmentId);
    const sent = { name: input.name, strategy: input.strategy };
    const { name, strategy } = strategyId
      ? await mergeSave({ tx, actor }, input, {
          subject: strategyId,
          sent,
          stored: found(
            await tx
              .select({ name: strategies.name, strategy: strategies.strategy })
              .from(strategies)
              .where(and(inDepartment, eq(strategies.id, strategyId)))
              .for('no key update'),
          ),
        })
      : sent;
    const namesakes = await tx.$count(
      strategies,
      and(
        inDepartment,
        eq(strategies.name, name),
        strategyId ? ne(strategies.id, strategyId) : undefined,
      ),
    );
    if (namesakes > 0) throw conflict('strategies.nameTaken', { name });
    const saved = strategyId
      ? tx
          .update(strategies)
          .set({ name, strategy })
          .where(and(inDepartment, eq(strategies.id, strategyId)))
      : tx.insert(strategies).values({ departmentId, name, strategy, createdBy: actor.name });
    const { id } = found(await saved.returning());
    await audit(tx, { departmentId, actor }, 'strategySaved', { name });
    await announce(tx, { topic: 'experiments', departmentId });
    return { strategyId: id };
  });
}

export function deleteStrategy(
  context: Context,
  { departmentId, strategyId }: z.infer<typeof deleteStrategyInput>,
): Promise<void> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const { name } = found(
      await tx
        .delete(strategies)
        .where(and(eq(strategies.departmentId, departmentId), eq(strategies.id, strategyId)))
        .returning(),
    );
    await audit(tx, { departmentId, actor }, 'strategyDeleted', { name });
    await announce(tx, { topic: 'experiments', departmentId });
  });
}

/** Stores nothing: the strategies open in the builder, to be named and saved. */
export function readStrategyFile(
  context: Context,
  { departmentId, file }: z.infer<typeof readStrategyFileInput>,
): Promise<Strategy[]> {
  requireRole(context, departmentId, 'coordinator');
  return context.assistant.ask('readStrategies', {}, { file }, askerIn(context, { departmentId }));
}

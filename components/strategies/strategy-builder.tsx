import { useMutation } from '@tanstack/react-query';
import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { CheckField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import type { Strategy } from '@/domain/strategy';
import { MethodEditor, USUAL_METHODS } from './method-editor';

export interface Built {
  strategyId?: string;
  name: string;
  strategy: Strategy;
}

export function StrategyBuilder({
  departmentId,
  initial,
  onClose,
}: {
  departmentId: string;
  initial: Built;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const [{ name, ...strategy }, bind] = useFields({ name: initial.name, ...initial.strategy });
  const { value: phases, onChange: setPhases } = bind('phases');
  const save = useMutation(api.strategies.save.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title={t('strategies.builder')}
      isWide
      onClose={onClose}
      submit={t('ui.save')}
      onSubmit={() => save.mutate({ departmentId, strategyId: initial.strategyId, name, strategy })}
      state={save}
    >
      <TextField label={t('ui.name')} required {...bind('name')} />
      {phases.map((method, position) => (
        <div key={position} className="flex flex-col gap-2 rounded-lg border p-3">
          <MethodEditor
            label={t('strategies.phase', { number: position + 1 })}
            value={method}
            onChange={(changed) => changed && setPhases(phases.with(position, changed))}
          />
          {phases.length > 1 && (
            <div>
              <Button
                look="quiet"
                icon={Trash2}
                onPress={() => setPhases(phases.toSpliced(position, 1))}
              >
                {t('strategies.removePhase', { number: position + 1 })}
              </Button>
            </div>
          )}
        </div>
      ))}
      <div>
        <Button icon={Plus} onPress={() => setPhases([...phases, USUAL_METHODS['vns-b']])}>
          {t('strategies.addPhase')}
        </Button>
      </div>
      <CheckField
        label={t('strategies.parameters.adaptiveRelaxation')}
        hint={t('strategies.help.adaptiveRelaxation')}
        {...bind('adaptiveRelaxation')}
      />
    </FormDialog>
  );
}

import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import { SaveDialog } from '@/components/saving/save-dialog';
import { Button } from '@/components/ui/button';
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
  return (
    <SaveDialog
      title={t('strategies.builder')}
      isWide
      onClose={onClose}
      submit={t('ui.save')}
      input={{ name, strategy }}
      send={(input) =>
        client.strategies.save.mutate({ departmentId, strategyId: initial.strategyId, ...input })
      }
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
    </SaveDialog>
  );
}

import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { NumberField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { LAB_DEMANDS } from '@/domain/problem';
import { COST_PARTS } from '@/domain/score';

export type PresetName = Inputs['rules']['addPreset']['preset']['name'];

export function PresetDialog({
  name,
  onClose,
}: {
  name: PresetName;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const professors = useSetup().professors.filter(({ active }) => active);
  const [professorIds, setProfessorIds] = useState<string[]>([]);
  const preset = name === 'usual' ? { name } : { name, professorIds };
  return (
    <SetupDialog
      title={t(`presets.${name}`)}
      onClose={onClose}
      submit={t('ruleList.addPreset')}
      procedure={client.rules.addPreset}
      input={{ preset }}
    >
      <p>{t(`ruleList.presetLeads.${name}`)}</p>
      {name !== 'usual' && (
        <PickMany
          label={t('setup.professors.title')}
          options={optionsOf(professors)}
          value={professorIds}
          onChange={setProfessorIds}
        />
      )}
    </SetupDialog>
  );
}

export function ScoringDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations();
  const problem = useSetup();
  const [weights, bind] = useFields(problem.weights);
  const [labDemand, setLabDemand] = useState(problem.labDemand);
  return (
    <SetupDialog
      title={t('ruleList.scoring')}
      onClose={onClose}
      procedure={client.setup.saveScoring}
      input={{ weights, labDemand }}
    >
      <p className="text-muted">{t('ruleList.weightsLead')}</p>
      <div className="grid grid-cols-2 gap-4">
        {COST_PARTS.map((part) => (
          <NumberField key={part} label={t(`tiers.${part}`)} step="any" {...bind(part)} />
        ))}
      </div>
      <SelectField
        label={t('ruleList.labDemand')}
        hint={t('ruleList.labDemandHint')}
        options={LAB_DEMANDS.map((value) => ({ value, label: t(`ruleList.labDemands.${value}`) }))}
        value={labDemand}
        onChange={setLabDemand}
      />
    </SetupDialog>
  );
}

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { useTerm } from '@/components/terms/term-frame';
import { NumberField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Loaded } from '@/components/ui/page';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { SentenceList } from '@/components/ui/sentence-list';
import { LAB_DEMANDS } from '@/domain/problem';
import { COST_PARTS } from '@/domain/score';

export const PRESETS = ['usual', 'doctoral-student', 'administrative-post'] as const;
export type PresetName = (typeof PRESETS)[number];

function UsualRules(): ReactNode {
  const t = useTranslations('ruleList');
  const query = useQuery(api.rules.missing.queryOptions({ termId: useTerm().termId }));
  return (
    <Loaded query={query}>
      {({ usual }) =>
        usual.length === 0 ? (
          <p className="font-medium">{t('noneMissing')}</p>
        ) : (
          <SentenceList sentences={usual} />
        )
      }
    </Loaded>
  );
}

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
      {name === 'usual' ? (
        <UsualRules />
      ) : (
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

import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { SetupDialog } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { useTerm } from '@/components/terms/term-frame';
import { NumberField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { SentenceList } from '@/components/ui/sentence-list';
import { hourLimitsOf } from '@/domain/hour-limits';
import { LAB_DEMANDS } from '@/domain/problem';
import { COST_PARTS } from '@/domain/score';

export const PRESETS = ['department', 'usual', 'doctoral-student', 'administrative-post'] as const;
export type PresetName = (typeof PRESETS)[number];

function LackingRules({ set }: { set: 'department' | 'usual' }): ReactNode {
  const t = useTranslations('ruleList');
  const query = useQuery(api.rules.missing.queryOptions({ termId: useTerm().termId }));
  return (
    <Loaded query={query}>
      {(missing) =>
        missing[set].length === 0 ? (
          <p className="font-medium">{t('noneMissing')}</p>
        ) : (
          <SentenceList sentences={missing[set]} />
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
  const { path } = useTerm();
  const setup = useSetup();
  const active = setup.professors.filter((professor) => professor.active);
  // A limit in lessons would only contradict their least hours.
  const professors = active.filter(
    (professor) =>
      name !== 'administrative-post' || !hourLimitsOf(professor, setup.contracts).least,
  );
  const [professorIds, setProfessorIds] = useState<string[]>([]);
  const isGeneral = name === 'usual' || name === 'department';
  const preset = isGeneral ? { name } : { name, professorIds };
  return (
    <SetupDialog
      title={t(`presets.${name}`)}
      onClose={onClose}
      submit={t('ruleList.addPreset')}
      procedure={client.rules.addPreset}
      input={{ preset }}
    >
      <p>{t(`ruleList.presetLeads.${name}`)}</p>
      {professors.length < active.length && (
        <Notice>
          {t('ruleList.useReduction')}{' '}
          <Link className="link" href={`${path}/setup/professors`}>
            {t('setup.professors.title')}
          </Link>
        </Notice>
      )}
      {isGeneral ? (
        <>
          <p>{t('ruleList.addsLacking')}</p>
          <LackingRules set={name} />
        </>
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

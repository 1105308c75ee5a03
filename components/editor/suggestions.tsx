import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Inputs } from '@/components/app/api';
import { Loaded } from '@/components/ui/page';
import type { Plan } from '@/domain/editing';
import { PlanCard } from './plan-card';
import type { Draft, Edits } from './use-edits';

interface Props {
  draft: Draft;
  edits: Edits;
  subject: Inputs['drafts']['suggest']['subject'];
  onPreview: (plan: Plan | undefined) => void;
}

export function Suggestions({ draft, edits, subject, onPreview }: Props): ReactNode {
  const t = useTranslations('editor');
  const query = useQuery(api.drafts.suggest.queryOptions({ ...draft.key, subject }, { gcTime: 0 }));
  return (
    <Loaded query={query}>
      {({ answer: plans, revision }) => (
        <div className="flex flex-col gap-2">
          <p className="text-xs text-muted">
            {t(plans.length === 0 ? 'noSuggestions' : 'suggestionsLead')}
          </p>
          {plans.map((plan, position) => (
            <PlanCard
              key={position}
              plan={plan}
              score={draft.report.score}
              onPreview={onPreview}
              onApply={() => edits.apply({ placements: plan.placements, baseRevision: revision })}
            />
          ))}
        </div>
      )}
    </Loaded>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus, Scale, Wand } from 'lucide-react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useSetup, WithSetup } from '@/components/setup/setup-frame';
import { CountingNotice } from '@/components/diagnosis/counting-notice';
import { useTerm } from '@/components/terms/term-frame';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { Badge, Notice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { Rows } from '@/components/ui/rows';
import { matcher, Paged, SearchField } from '@/components/ui/search';
import { type Rule, takesIn, TIERS } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { MissingRulesNotice } from './missing-rules-notice';
import { PresetDialog, type PresetName, PRESETS, ScoringDialog } from './rule-dialogs';
import { RuleEditor } from './rule-editor';
import { FactRow, RuleRow } from './rule-rows';

const ROWS_A_TIER = 50;

/** Each sentence is put into words when first needed, and a refetch keeps those that it did not change. */
function remembering(say: (sentence: Sentence) => string): typeof say {
  const texts = new WeakMap<Sentence, string>();
  return (sentence) => {
    const text = texts.get(sentence) ?? say(sentence);
    texts.set(sentence, text);
    return text;
  };
}

function Rules({ list }: { list: Outputs['rules']['list'] }): ReactNode {
  const { rules, factGroups } = list;
  const t = useTranslations();
  const sayAnew = useSay();
  const say = useMemo(() => remembering(sayAnew), [sayAnew]);
  const { path } = useTerm();
  const { weights, factTiers, professors } = useSetup();
  const professorId = useSearchParams().get('professor');
  const professor = professors.find(({ id }) => id === professorId);
  const [search, setSearch] = useState('');
  const [kind, setKind] = useState('');
  const [open, setOpen] = useState<'add' | 'scoring' | PresetName>();
  const close = (): void => setOpen(undefined);
  // Held here, since its row goes when someone else moves the rule to another tier.
  const [edited, setEdited] = useState<Rule>();
  // A new rule comes last, which in a long or filtered list is out of sight.
  const [idsBeforeAdding, setIdsBeforeAdding] = useState<Set<string>>();
  const added = idsBeforeAdding && rules.findLast(({ rule }) => !idsBeforeAdding.has(rule.id));
  const startAdding = (what: 'add' | PresetName): void => {
    setIdsBeforeAdding(what === 'add' ? new Set(rules.map(({ rule }) => rule.id)) : undefined);
    setOpen(what);
  };
  const sought = useDeferredValue(search);
  const shown = useMemo(() => {
    const matches = matcher(sought);
    return rules.filter(
      ({ rule, sentence }) =>
        (!professor || (rule.scope.of === 'professors' && takesIn(rule.scope, professor.id))) &&
        (kind === '' || rule.kind === kind) &&
        (sought === '' || matches(say(sentence), rule.note)),
    );
  }, [rules, professor, kind, sought, say]);
  const shownFacts = factGroups.filter(
    (group) =>
      kind === '' &&
      (!professor || group === 'hours' || group === 'shifts') &&
      matcher(sought)(t(`factGroups.says.${group}`)),
  );
  const kinds = [...new Set(rules.map(({ rule }) => rule.kind))].map((value) => ({
    value,
    label: say({ key: `rules.${value}.title` }),
  }));
  return (
    <div className="flex max-w-5xl flex-col gap-5">
      <PageHeader title={t('ruleList.title')} lead={t('ruleList.lead')}>
        <Button icon={Scale} onPress={() => setOpen('scoring')}>
          {t('ruleList.scoring')}
        </Button>
        <ActionMenu
          look="plain"
          showsLabel
          icon={Wand}
          label={t('ruleList.presets')}
          actions={PRESETS.map((name) => ({
            label: t(`presets.${name}`),
            run: () => startAdding(name),
          }))}
        />
        <Button look="primary" icon={Plus} onPress={() => startAdding('add')}>
          {t('ruleList.add')}
        </Button>
      </PageHeader>
      {added && (
        <Notice tone="good">
          {t('ruleList.added', { tier: t(`tiers.${added.rule.tier}`), rule: say(added.sentence) })}
        </Notice>
      )}
      {professor && (
        <Notice tone="accent">
          {t('ruleList.onlyAbout', { name: professor.name })}{' '}
          <Link className="link" href={`${path}/rules`}>
            {t('ruleList.showAll')}
          </Link>
        </Notice>
      )}
      <CountingNotice />
      <MissingRulesNotice />
      <div className="flex flex-wrap gap-2">
        <SearchField value={search} onChange={setSearch} />
        <div className="w-full sm:w-72">
          <SelectField
            label={t('ruleEditor.kind')}
            hidesLabel
            options={[{ value: '', label: t('ruleList.allKinds') }, ...kinds]}
            value={kind}
            onChange={setKind}
          />
        </div>
      </div>
      {TIERS.map((tier) => {
        const inTier = [
          ...shownFacts.filter((group) => factTiers[group] === tier),
          ...shown.filter(({ rule }) => rule.tier === tier),
        ];
        return (
          <section key={tier} aria-label={t(`tiers.${tier}`)} className="flex flex-col gap-2">
            <div>
              <h2 className="flex items-center gap-2 text-base font-semibold">
                {t(`tiers.${tier}`)}{' '}
                <Badge>{t('ruleList.weight', { weight: weights[tier] })}</Badge>
              </h2>
              <p className="text-muted">
                {t(`ruleList.tierLeads.${tier}`)} {inTier.length === 0 && t('ruleList.noneHere')}
              </p>
            </div>
            {inTier.length > 0 && (
              <Paged items={inTier} size={ROWS_A_TIER}>
                {(page) => (
                  <Rows>
                    {page.map((row) =>
                      typeof row === 'string' ? (
                        <FactRow key={row} group={row} />
                      ) : (
                        <RuleRow
                          key={row.rule.id}
                          rule={row.rule}
                          text={say(row.sentence)}
                          remark={row.remark && say(row.remark)}
                          onEdit={setEdited}
                        />
                      ),
                    )}
                  </Rows>
                )}
              </Paged>
            )}
          </section>
        );
      })}
      {edited && <RuleEditor rule={edited} list={list} onClose={() => setEdited(undefined)} />}
      {open === 'add' ? (
        <RuleEditor list={list} professorId={professor?.id} onClose={close} />
      ) : open === 'scoring' ? (
        <ScoringDialog onClose={close} />
      ) : (
        open && <PresetDialog name={open} onClose={close} />
      )}
    </div>
  );
}

export function RulesPage(): ReactNode {
  const query = useQuery(api.rules.list.queryOptions({ termId: useTerm().termId }));
  return (
    <WithSetup>
      <Loaded query={query}>{(list) => <Rules list={list} />}</Loaded>
    </WithSetup>
  );
}

import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useSay, useTitled } from '@/components/app/words';
import { LevelMark } from '@/components/preferences/levels';
import { useBoardWords } from '@/components/timetable/use-board-words';
import { Loaded, Panel } from '@/components/ui/page';
import { Paged } from '@/components/ui/search';
import { Segmented } from '@/components/ui/segmented';
import { SentenceList } from '@/components/ui/sentence-list';
import type { ProfessorOption, Proposal } from '@/domain/editing';
import type { Score } from '@/domain/score';
import { type Sheets, titleOf } from '@/domain/sheet';
import type { Placement } from '@/domain/timetable';
import type { LessonView } from '@/domain/timetable-view';
import { Price } from './price';
import { Suggestions } from './suggestions';
import { WhyNot } from './why-not';

interface Choice extends Proposal {
  name: string;
  isCurrent: boolean;
  mark?: ReactNode;
  detail?: string;
}

function Choices({
  label,
  choices,
  score,
  onChoose,
}: {
  label: string;
  choices: Choice[];
  score: Score;
  onChoose: (choice: Choice) => void;
}): ReactNode {
  const say = useSay();
  if (choices.length === 0) return null;
  return (
    <div role="group" aria-label={label}>
      <h3 className="mb-1 font-medium">{label}</h3>
      <div className="-mx-1.5 max-h-72 overflow-y-auto p-0.5">
        <Paged items={choices}>
          {(shown) =>
            shown.map((choice) => (
              <button
                key={choice.name}
                type="button"
                aria-current={choice.isCurrent}
                onClick={() => onChoose(choice)}
                className="flex w-full items-center gap-2 rounded-lg px-1.5 py-1 text-left -outline-offset-1 hover:bg-sunken aria-[current=true]:bg-accent-soft"
              >
                {choice.mark}
                <span className="min-w-0 flex-1">
                  {choice.name} <span className="text-xs text-muted">{choice.detail}</span>
                  {choice.breach && (
                    <span className="block text-xs text-muted">{say(choice.breach.sentence)}</span>
                  )}
                </span>
                {choice.isCurrent ? (
                  <Check aria-hidden className="size-4 text-accent" />
                ) : (
                  <Price from={score} to={choice.score} breaks={choice.breach !== null} />
                )}
              </button>
            ))
          }
        </Paged>
      </div>
    </div>
  );
}

interface Props extends Omit<ComponentProps<typeof Suggestions>, 'subject'> {
  sheets: Sheets;
  lesson: LessonView;
  placement: Placement;
}

/** The lesson in hand at length: its professors and rooms, suggestions, and “Why not?”. */
export function Inspector({
  draft,
  sheets,
  edits,
  lesson,
  placement,
  onPreview,
}: Props): ReactNode {
  const t = useTranslations('editor');
  const titled = useTitled();
  const [tab, setTab] = useState<'change' | 'suggestions' | 'whyNot'>('change');
  const words = useBoardWords(sheets);
  const options = useQuery(
    api.drafts.lessonOptions.queryOptions({ ...draft.key, lessonId: lesson.id }, { gcTime: 0 }),
  );
  const { score, violations } = draft.report;
  const own = violations.filter(({ lessonIds }) => lessonIds.includes(lesson.id));
  return (
    <Panel
      title={titleOf(lesson)}
      lead={[words.whenOf(lesson), ...words.detailsOf(lesson)].join(' · ')}
    >
      {own.length > 0 && (
        <div className="text-xs text-muted">
          <SentenceList sentences={own.map(({ sentence }) => sentence)} />
        </div>
      )}
      <Segmented
        label={t('lessonTools')}
        value={tab}
        onChange={setTab}
        options={(['change', 'suggestions', 'whyNot'] as const).map((value) => ({
          value,
          label: t(`tabs.${value}`),
        }))}
      />
      {tab === 'suggestions' ? (
        <Suggestions {...{ draft, edits, onPreview }} subject={{ lessonId: lesson.id }} />
      ) : (
        <Loaded query={options}>
          {({ answer, revision }) => {
            if (tab === 'whyNot')
              return (
                <WhyNot
                  key={lesson.id}
                  {...{ draft, sheets, edits, lesson, placement }}
                  options={answer}
                />
              );
            const common = {
              score,
              onChoose: ({ placements }: Choice): void =>
                edits.apply({ placements, baseRevision: revision }),
            };
            const choicesOf = (candidates: ProfessorOption[], current?: string | null): Choice[] =>
              candidates.map((option) => ({
                ...option,
                name: titled(sheets.professors.get(option.professorId)?.name),
                isCurrent: option.professorId === current,
                mark: <LevelMark level={option.level} />,
                detail: t(option.hours === option.hoursAfter ? 'hours' : 'hoursAfter', {
                  hours: option.hours,
                  after: option.hoursAfter,
                }),
              }));
            const professors = choicesOf(answer.professors, placement.professorId);
            const rooms = answer.rooms.map((option) => ({
              ...option,
              name: sheets.rooms.get(option.roomId)?.name ?? '',
              isCurrent: option.roomId === placement.roomId,
            }));
            return (
              <>
                {professors.length + rooms.length === 0 && (
                  <p className="text-muted">{t('onlyTime')}</p>
                )}
                <Choices label={t('professor')} choices={professors} {...common} />
                {answer.coProfessors.map((candidates, share) => (
                  <Choices
                    key={share}
                    label={t('coProfessor', { place: share + 2 })}
                    choices={choicesOf(candidates, placement.coProfessorIds?.[share])}
                    {...common}
                  />
                ))}
                <Choices label={t('room')} choices={rooms} {...common} />
              </>
            );
          }}
        </Loaded>
      )}
    </Panel>
  );
}

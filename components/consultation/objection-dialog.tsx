import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { useSheets } from '@/components/timetable/timetable-browser';
import { useBoardWords } from '@/components/timetable/use-board-words';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { type Bound, NoteField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { type Option, Segmented } from '@/components/ui/segmented';
import { byId, groupBy } from '@/domain/names';
import { type Ask, isSameSlot, type Occasion } from '@/domain/objection';
import { type Sheets, titleOf } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import { type Slot, slotKey } from '@/domain/week';
import type { OwnWeek } from '@/server/services/consultation/get-week';

/** Beside the keys of slots, which have a slash. */
const KEEP = '';
const ANY = 'any';

interface TimeProps extends Bound<string> {
  sheets: Sheets;
  lesson: LessonView;
  starts: Slot[];
}

function TimeField({ sheets, lesson, starts, ...bound }: TimeProps): ReactNode {
  const t = useTranslations('consultation.form');
  const words = useBoardWords(sheets);
  const days = byId(sheets.view.week.days);
  const others = sheets.placed(sheets.view.lessons).filter((one) => one.classId !== lesson.classId);
  const optionAt = (start: Slot): Option<string> => {
    const when = words.whenOf({ ...lesson, start });
    const [{ day, period }] = sheets.placed([{ ...lesson, start }]);
    const isBusy = others.some(
      (one) =>
        one.day === day &&
        one.period < period + lesson.duration &&
        period < one.period + one.duration,
    );
    const label = isBusy ? t('busy', { when }) : when;
    return { value: slotKey(start), label, group: days.get(start.day)?.name };
  };
  return (
    <SelectField
      label={lesson.start ? t('insteadOf', { when: words.whenOf(lesson) }) : t('forUnplaced')}
      options={[
        { value: KEEP, label: t('keep') },
        { value: ANY, label: t('any') },
        ...starts.filter((start) => !isSameSlot(start, lesson.start)).map(optionAt),
      ]}
      {...bound}
    />
  );
}

interface Props {
  week: OwnWeek;
  occasion: Occasion;
  /** The class that it starts on. */
  classId?: string;
  onClose: () => void;
}

export function ObjectionDialog({ week, occasion, classId: initial, onClose }: Props): ReactNode {
  const t = useTranslations('consultation');
  const { termId } = useTerm();
  const { view, starts, otherClasses, professor, digest } = week;
  const sheets = useSheets(view);
  const lessonsOf = groupBy(view.lessons, ({ classId }) => classId);
  const classes = [...lessonsOf].map(([value, [lesson]]) => ({ value, label: titleOf(lesson) }));
  const kinds = (['time', 'class', 'comment'] as const).filter(
    (kind) => ({ time: classes, class: otherClasses, comment: [kind] })[kind].length > 0,
  );
  const [fields, bind] = useFields({ classId: initial ?? '', wantedClassId: '', comment: '' });
  const [chosenKind, setKind] = useState<Ask['kind']>();
  const [times, setTimes] = useState<Record<string, string | undefined>>({});
  // The week can change while this is open.
  const kind = kinds.find((one) => one === chosenKind) ?? kinds[0];
  const fallback = kind === 'time' ? classes[0].value : '';
  const classId = lessonsOf.has(fields.classId) ? fields.classId : fallback;
  const positionOf = ({ start }: LessonView): number =>
    (start && sheets.positions.get(slotKey(start))) ?? Number.MAX_SAFE_INTEGER;
  const lessons = (lessonsOf.get(classId) ?? []).toSorted(
    (first, second) => positionOf(first) - positionOf(second),
  );

  const asks: Record<Ask['kind'], Ask> = {
    comment: { kind: 'comment', classId: classId || null },
    class: { kind: 'class', classId: classId || null, wantedClassId: fields.wantedClassId || null },
    time: {
      kind: 'time',
      classId,
      moves: lessons
        .filter(({ id }) => (times[id] ?? KEEP) !== KEEP)
        .map(({ id, duration, start }) => ({
          lessonId: id,
          duration,
          from: start,
          to: starts[id].find((slot) => slotKey(slot) === times[id]) ?? null,
        })),
    },
  };
  const send = (): Promise<unknown> =>
    client.consultation.object.mutate({
      termId,
      professorId: professor.id,
      digest,
      occasion,
      ask: asks[kind],
      comment: fields.comment,
    });
  const noClass = { value: '', label: t(kind === 'class' ? 'form.noClass' : 'form.wholeWeek') };
  return (
    <ConfirmDialog
      title={t(`own.object.${occasion}`)}
      submit={t('form.send')}
      act={send}
      onClose={onClose}
    >
      {kinds.length > 1 && (
        <Segmented
          label={t('form.kind')}
          value={kind}
          onChange={setKind}
          options={kinds.map((value) => ({ value, label: t(`form.kinds.${value}`) }))}
        />
      )}
      {classes.length > 0 && (
        <SelectField
          label={t(kind === 'class' ? 'form.giveUp' : 'form.class')}
          options={kind === 'time' ? classes : [noClass, ...classes]}
          {...bind('classId')}
          value={classId}
        />
      )}
      {kind === 'time' &&
        lessons.map((lesson) => (
          <TimeField
            key={lesson.id}
            {...{ sheets, lesson }}
            starts={starts[lesson.id]}
            value={times[lesson.id] ?? KEEP}
            onChange={(time) => setTimes({ ...times, [lesson.id]: time })}
          />
        ))}
      {kind === 'class' && (
        <SelectField
          label={t('form.take')}
          options={[noClass, ...otherClasses.map(({ id, name }) => ({ value: id, label: name }))]}
          {...bind('wantedClassId')}
        />
      )}
      <NoteField
        label={t(kind === 'comment' ? 'form.comment' : 'form.reason')}
        hint={t('form.commentHint')}
        required={kind === 'comment'}
        {...bind('comment')}
      />
    </ConfirmDialog>
  );
}

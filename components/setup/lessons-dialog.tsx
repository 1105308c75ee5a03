import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { randomId } from '@/components/app/random-id';
import { Button } from '@/components/ui/button';
import { type Bound, CheckField, NumberField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { areSame } from '@/domain/merge';
import type { Class, Lesson } from '@/domain/problem';
import type { SetupResult } from '@/server/services/setup/edit-setup';
import { newLesson } from './columns/class-lessons';
import { SetupDialog } from './setup-edit';
import { useSetup } from './setup-frame';
import type { Editing } from './table/use-editing';

type Attendance = Pick<
  Lesson,
  'studentSetIds' | 'tagIds' | 'fixedProfessorIds' | 'needsProfessor' | 'needsRoom'
>;

function attendanceOf({
  studentSetIds,
  tagIds,
  fixedProfessorIds,
  needsProfessor,
  needsRoom,
}: Attendance): Attendance {
  return { studentSetIds, tagIds, fixedProfessorIds, needsProfessor, needsRoom };
}

function AttendanceFields({ value, onChange }: Bound<Attendance>): ReactNode {
  const t = useTranslations('setup.classes');
  const { studentSets, professors, tags, rooms } = useSetup();
  const [isFixing, setFixing] = useState(value.fixedProfessorIds.length > 0);
  const bind = <Key extends keyof Attendance>(key: Key): Bound<Attendance[Key]> => ({
    value: value[key],
    onChange: (changed) => onChange({ ...attendanceOf(value), [key]: changed }),
  });
  const staffing = isFixing
    ? value.needsProfessor
      ? 'both'
      : 'fixed'
    : value.needsProfessor
      ? 'chosen'
      : 'none';
  const setStaffing = (chosen: typeof staffing): void => {
    const fixes = chosen === 'fixed' || chosen === 'both';
    setFixing(fixes);
    onChange({
      ...attendanceOf(value),
      needsProfessor: chosen === 'chosen' || chosen === 'both',
      fixedProfessorIds: fixes ? value.fixedProfessorIds : [],
    });
  };
  return (
    <>
      {studentSets.length > 0 && (
        <PickMany
          label={t('students')}
          options={optionsOf(studentSets)}
          {...bind('studentSetIds')}
        />
      )}
      <SelectField
        label={t('staffing')}
        value={staffing}
        onChange={setStaffing}
        options={(['chosen', 'fixed', 'both', 'none'] as const).map((option) => ({
          value: option,
          label: t(`staffings.${option}`),
        }))}
      />
      {isFixing && (
        <PickMany
          label={t('fixedProfessors')}
          options={optionsOf(professors)}
          {...bind('fixedProfessorIds')}
        />
      )}
      {tags.length > 0 && (
        <PickMany label={t('tags')} options={optionsOf(tags)} {...bind('tagIds')} />
      )}
      {(rooms.length > 0 || value.needsRoom) && (
        <CheckField label={t('needsRoom')} {...bind('needsRoom')} />
      )}
    </>
  );
}

/** Drops the class's hours and shares where its lessons no longer bear them out. */
function fitted(offering: Class, before: Lesson[], lessons: Lesson[]): Class {
  const periodsOf = (own: Lesson[]): number =>
    own.reduce((sum, { active, duration }) => sum + (active ? duration : 0), 0);
  const staffOf = (own: Lesson[]): string[] =>
    [
      ...new Set(
        own.flatMap(({ fixedProfessorIds, needsProfessor }) =>
          [...fixedProfessorIds, needsProfessor ? '' : []].flat(),
        ),
      ),
    ].sort();
  const isAsLong = periodsOf(before) === periodsOf(lessons) || periodsOf(lessons) === 0;
  const hasSameStaff = areSame(staffOf(before), staffOf(lessons));
  return {
    ...offering,
    hours: isAsLong ? offering.hours : null,
    ...(hasSameStaff && (isAsLong || offering.toBeHired) ? {} : { shares: [], toBeHired: false }),
  };
}

interface Props {
  editing: Editing;
  offering: Class;
  onClose: () => void;
}

/** For a class whose lessons differ in more than their length, as a FET file's may. */
export function LessonsDialog({ editing, offering: opened, onClose }: Props): ReactNode {
  const t = useTranslations('setup.classes');
  const { spec, setup, edits } = editing;
  const problem = useSetup();
  const [before] = useState({ classes: [opened], lessons: setup.lessonsOf(opened.id) });
  const [offering, bind] = useFields(opened);
  const [lessons, setLessons] = useState(before.lessons);
  const [areApart, setApart] = useState(
    () => new Set(lessons.map((lesson) => JSON.stringify(attendanceOf(lesson)))).size > 1,
  );
  const change = (changes: Partial<Lesson>, only?: number): void =>
    setLessons(
      lessons.map((lesson, position) =>
        position === (only ?? position) ? { ...lesson, ...changes } : lesson,
      ),
    );
  const after = { classes: [fitted(offering, before.lessons, lessons)], lessons };
  const save = async (input: Inputs['setup']['saveRows']): Promise<SetupResult> => {
    const result = await client.setup.saveRows.mutate(input);
    if (result.dependents.length === 0) edits.remember({ before, after });
    return result;
  };
  return (
    <SetupDialog
      title={t('lessonsOf', { name: spec.nameOf(opened, setup) })}
      onClose={onClose}
      isWide
      procedure={{ mutate: (input) => save({ ...input, base: { rows: before } }) }}
      input={{ rows: after }}
    >
      {!areApart && lessons.length > 0 && <AttendanceFields value={lessons[0]} onChange={change} />}
      {lessons.map((lesson, position) => (
        <fieldset
          key={lesson.id}
          className="flex min-w-0 flex-col gap-3 rounded-lg border px-3 pb-3"
        >
          <legend className="px-1 font-medium">{t('lesson', { number: position + 1 })}</legend>
          <div className="flex flex-wrap items-end gap-x-4 gap-y-1">
            <div className="w-40">
              <NumberField
                label={t('duration')}
                min={1}
                max={problem.week.periods.length}
                value={lesson.duration}
                onChange={(duration) => change({ duration }, position)}
              />
            </div>
            <div className="flex-1">
              <CheckField
                label={t('active')}
                value={lesson.active}
                onChange={(active) => change({ active }, position)}
              />
            </div>
            {lessons.length > 1 && (
              <Button
                look="quiet"
                icon={Trash2}
                aria-label={t('removeLesson', { number: position + 1 })}
                onPress={() => setLessons(lessons.toSpliced(position, 1))}
              />
            )}
          </div>
          {areApart && (
            <AttendanceFields
              value={lesson}
              onChange={(attendance) => change(attendance, position)}
            />
          )}
        </fieldset>
      ))}
      <div>
        <Button
          icon={Plus}
          onPress={() =>
            setLessons([
              ...lessons,
              {
                ...(lessons.at(-1) ?? newLesson(opened.id, setup)),
                id: randomId(),
                fixedStart: null,
              },
            ])
          }
        >
          {t('addLesson')}
        </Button>
      </div>
      {lessons.length > 1 && (
        <div>
          <CheckField label={t('professorPerLesson')} {...bind('professorPerLesson')} />
          <CheckField
            label={t('apart')}
            value={areApart}
            onChange={(isOn) => {
              setApart(isOn);
              if (!isOn) change(attendanceOf(lessons[0]));
            }}
          />
        </div>
      )}
    </SetupDialog>
  );
}

import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { Button } from '@/components/ui/button';
import {
  type Bound,
  CheckField,
  NumberField,
  SelectField,
  TextField,
} from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import type { Class, Lesson } from '@/domain/problem';
import type { EditorProps } from './list-page';
import { SetupDialog } from './setup-edit';
import { useSetup } from './setup-frame';
import { blankLesson } from '@/domain/blanks';

type LessonValues = Omit<Lesson, 'id' | 'classId'> & { id?: string };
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

export function ClassEditor({ item, ...dialog }: EditorProps<Class>): ReactNode {
  const t = useTranslations('setup.classes');
  const problem = useSetup();
  const [offering, bind] = useFields({
    name: '',
    subjectId: problem.subjects[0].id,
    professorPerLesson: false,
    ...item,
  });
  const [lessons, setLessons] = useState<LessonValues[]>(() => {
    const stored = problem.lessons
      .filter(({ classId }) => classId === item?.id)
      .map(({ classId, ...lesson }) => lesson);
    const blank = {
      ...blankLesson(),
      needsRoom: problem.rooms.length > 0,
    };
    return stored.length > 0 ? stored : [blank, blank];
  });
  const [areApart, setApart] = useState(
    () => new Set(lessons.map((lesson) => JSON.stringify(attendanceOf(lesson)))).size > 1,
  );
  const change = (changes: Partial<LessonValues>, only?: number): void =>
    setLessons(
      lessons.map((lesson, position) =>
        position === (only ?? position) ? { ...lesson, ...changes } : lesson,
      ),
    );
  const subjects = problem.subjects.toSorted((first, second) =>
    first.name.localeCompare(second.name),
  );
  return (
    <SetupDialog
      {...dialog}
      isWide
      procedure={client.setup.saveClass}
      input={{ offering, lessons }}
    >
      <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <SelectField label={t('subject')} options={optionsOf(subjects)} {...bind('subjectId')} />
        <TextField label={t('name')} placeholder="T1" {...bind('name')} />
      </div>
      {!areApart && <AttendanceFields value={lessons[0]} onChange={change} />}
      {lessons.map((lesson, position) => (
        <fieldset
          key={position}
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
              key={lessons.length}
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
            setLessons([...lessons, { ...lessons[lessons.length - 1], id: undefined }])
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

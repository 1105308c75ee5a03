import { type ClassWeeks, WEEK_PATTERNS } from '@/domain/class-weeks';
import { foldName } from '@/domain/names';
import type { Class } from '@/domain/problem';
import { Sigaa } from '@/domain/sigaa';
import { slotsOf } from '@/domain/week';
import { readCount } from '@/domain/written/numbers';
import { readWeeks } from '@/domain/written/weeks';
import { readYesOrNo } from '@/domain/written/words';
import type { Setup } from '@/server/services/setup/get-setup';
import type { Column, TableSpec } from '../table/table-spec';
import type { WorkingSetup } from '../table/working-setup';
import { heldLessons, lessonsText, putClass } from './class-lessons';
import { staffColumn } from './class-staff';
import { addedSubjects, createClass, findClass, subjectColumns } from './class-subject';
import { fixedTimeText, hoursText, writeFixedTime, writeHours } from './class-times';
import { weeksText } from './class-weeks';
import { FieldColumns } from './field-columns';
import { idNamed, idsNamed, named, namesIn, namesText } from './find-named';
import { TimePicker } from './time-picker';
import { WeeksPicker } from './weeks-picker';
import type { Wording } from './wording';

/** Asking something of its room is asking for one. */
function putWithRoom(offering: Class, setup: WorkingSetup): void {
  const asks = offering.needsLab || offering.features.length > 0;
  putClass(offering, setup, asks && setup.opened.rooms.length > 0 ? { needsRoom: true } : {});
}

/** A column of names that each of the class's lessons has. */
function lessonListColumn(
  field: 'studentSetIds' | 'tagIds',
  list: 'studentSets' | 'tags',
  described: Pick<Column, 'label' | 'hint' | 'isBasic'>,
): Column<Class> {
  return {
    ...described,
    id: field,
    kind: 'list',
    text: (offering, setup) =>
      lessonsText(offering, setup, (lesson) => namesText(setup, list, lesson[field])),
    suggestions: (setup) => namesIn(setup, list),
    write: (text, offering, setup) =>
      putClass(offering, setup, { [field]: idsNamed(setup, list, text) }),
  };
}

/** Release 0.1.0 kept imported seats as its lessons' sizes. They show here, and give way to what is typed. */
function seatsColumn({ t }: Wording): Column<Class> {
  return {
    id: 'seats',
    label: t('columns.seats'),
    hint: t('columns.hints.seats'),
    kind: 'number',
    text: (offering, setup) =>
      offering.seats?.toString() ??
      lessonsText(offering, setup, ({ size }) => size?.toString() ?? ''),
    implied: (offering, setup) => {
      const sets = heldLessons(offering, setup).at(0)?.studentSetIds ?? [];
      return String(
        sets.reduce((sum, id) => sum + (setup.get('studentSets', id)?.size ?? 0), 0) || '',
      );
    },
    write: (text, offering, setup) =>
      putClass({ ...offering, seats: text === '' ? null : readCount(text) }, setup, { size: null }),
  };
}

function roomColumn(wording: Wording): Column<Class> {
  const none = wording.t('columns.noRoom');
  const hasRooms = ({ opened }: WorkingSetup): boolean => opened.rooms.length > 0;
  return {
    id: 'room',
    label: wording.t('columns.room'),
    hint: wording.t('columns.hints.room'),
    text: (offering, setup) =>
      namesText(setup, 'rooms', [offering.fixedRoomId]) ||
      lessonsText(offering, setup, ({ needsRoom }) => (needsRoom || !hasRooms(setup) ? '' : none)),
    implied: (_, setup) => (hasRooms(setup) ? wording.word('columns.staff.chosen') : ''),
    suggestions: (setup) => [none, ...namesIn(setup, 'rooms')],
    write: (text, offering, setup) => {
      const isNone = foldName(text) === foldName(none) && !named(setup, 'rooms', text);
      const fixedRoomId = text === '' || isNone ? null : idNamed(setup, 'rooms', text);
      putClass({ ...offering, fixedRoomId }, setup, { needsRoom: !isNone && hasRooms(setup) });
    },
  };
}

function offeredColumn(wording: Wording): Column<Class> {
  const isOffered = ({ id }: Class, setup: WorkingSetup): boolean =>
    setup.lessonsOf(id).some(({ active }) => active);
  return {
    id: 'offered',
    label: wording.t('columns.offered'),
    hint: wording.t('columns.hints.offered'),
    kind: 'check',
    startsTicked: true,
    text: (offering, setup) => (isOffered(offering, setup) ? wording.yes : wording.no),
    isUsed: (offering, setup) => !isOffered(offering, setup),
    write: (text, offering, setup) => {
      const active = text === '' || readYesOrNo(text);
      if (active !== isOffered(offering, setup)) putClass(offering, setup, { active });
    },
  };
}

export function hasGuessedCodes({ week, breaks }: Setup): boolean {
  return new Sigaa(week, breaks).isGuess(slotsOf(week).map((_, position) => position));
}

export function classesTable(wording: Wording, guessesCodes: boolean): TableSpec<Class> {
  const { t } = wording;
  const fields = new FieldColumns<Class>(wording, putClass);
  const roomNeeds = new FieldColumns<Class>(wording, putWithRoom);
  return {
    list: 'classes',
    sortedBy: ['subject', 'name'],
    writtenFirst: ['subject', 'hours', 'time'],
    nameOf: ({ subjectId, name }, setup) =>
      `${namesText(setup, 'subjects', [subjectId])} ${name}`.trim(),
    create: createClass,
    remarkOn: addedSubjects,
    find: findClass,
    columns: [
      ...subjectColumns(wording),
      fields.text('name', { label: t('columns.class'), isBasic: true }),
      lessonListColumn('studentSetIds', 'studentSets', {
        label: t('columns.students'),
        hint: t('columns.hints.students'),
        isBasic: true,
      }),
      {
        id: 'hours',
        label: t('columns.hours'),
        hint: t('columns.hints.hours'),
        isBasic: true,
        text: (offering, setup) => hoursText(offering, setup, wording),
        write: writeHours,
      },
      seatsColumn(wording),
      staffColumn(wording),
      {
        id: 'time',
        label: t('columns.time'),
        hint: [
          t('columns.hints.time'),
          ...(guessesCodes ? [t('columns.hints.guessedCodes')] : []),
        ].join(' '),
        picker: TimePicker,
        text: (offering, setup) => fixedTimeText(offering, setup, wording),
        write: writeFixedTime,
      },
      roomNeeds.check('needsLab', { label: t('columns.lab'), hint: t('columns.hints.lab') }),
      fields.of<ClassWeeks>('weeks', (weeks) => weeksText(weeks, wording), readWeeks, {
        label: t('columns.weeks'),
        hint: t('columns.hints.weeks'),
        picker: WeeksPicker,
        suggestions: () => WEEK_PATTERNS.flatMap((weeks) => weeksText(weeks, wording) || []),
      }),
      fields.of<string[]>(
        'avoidedSetIds',
        (ids, setup) => namesText(setup, 'studentSets', ids),
        (text, setup) => idsNamed(setup, 'studentSets', text),
        {
          label: t('columns.avoided'),
          hint: t('columns.hints.avoided'),
          kind: 'list',
          suggestions: (setup) => namesIn(setup, 'studentSets'),
        },
      ),
      roomColumn(wording),
      roomNeeds.features('features', {
        label: t('columns.features'),
        hint: t('columns.hints.classFeatures'),
      }),
      lessonListColumn('tagIds', 'tags', {
        label: t('setup.tags.title'),
        hint: t('setup.tags.lead'),
      }),
      offeredColumn(wording),
      fields.text('outsideId', {
        label: t('columns.outsideId'),
        hint: t('columns.hints.outsideId'),
      }),
      fields.text('note', { label: t('columns.note') }),
    ],
  };
}

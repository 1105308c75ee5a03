import { randomId } from '@/components/app/random-id';
import { blankClass } from '@/domain/blanks';
import { byId, foldName } from '@/domain/names';
import type { Class, Subject } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { RowChange } from '@/domain/setup-rows';
import { splitOf } from '@/domain/written/split';
import { partsOf } from '@/domain/written/words';
import type { Column, RowTexts } from '../table/table-spec';
import { foldedNameOf, type WorkingSetup } from '../table/working-setup';
import { newLesson, putClass } from './class-lessons';
import { named, namesIn, namesText } from './find-named';
import type { Wording } from './wording';

const USUAL_HOURS = 4;
const MOST_NAMED = 3;

/** The subjects that typing a class has added since the page was loaded. */
const typedIn = new Set<string>();

function subjectsCoded(code: string | undefined, setup: WorkingSetup): Subject[] {
  const sought = code?.toLowerCase();
  return sought
    ? setup.all('subjects').filter((subject) => subject.code.toLowerCase() === sought)
    : [];
}

/** A subject's own code, and then a cross-listed class's others. A code may have a slash of its own. */
function codesIn(text: string, setup: WorkingSetup): string[] {
  return subjectsCoded(text, setup).length > 0 ? [text] : partsOf(text, /[/+;]/);
}

/** The subject of this name or code. One that the term lacks is added. */
function subjectFor({ subject: name = '', code = '' }: RowTexts, setup: WorkingSetup): Subject {
  if (name === '') throw badInput('table.faults.subjectNeeded');
  const known = named(setup, 'subjects', name) ?? subjectsCoded(name, setup).at(0);
  if (known) return known;
  const holder = subjectsCoded(codesIn(code, setup).at(0), setup).at(0);
  if (holder) throw badInput('table.faults.codeTaken', { code: holder.code, name: holder.name });
  const subject = { id: randomId(), name, code: '', note: '' };
  setup.putNamed('subjects', subject);
  typedIn.add(subject.id);
  return subject;
}

function hasOtherClasses({ id, subjectId }: Class, setup: WorkingSetup): boolean {
  return setup.all('classes').some((other) => other.subjectId === subjectId && other.id !== id);
}

/** Correcting a subject that was only just typed renames it, and leaves no misspelt one behind. */
function writeSubject(
  name: string,
  offering: Class,
  setup: WorkingSetup,
  alongside: RowTexts,
): void {
  const own = setup.get('subjects', offering.subjectId);
  const isCorrection =
    name !== '' &&
    (named(setup, 'subjects', name) ?? own) === own &&
    subjectsCoded(name, setup).length === 0;
  if (own && isCorrection && typedIn.has(own.id) && !hasOtherClasses(offering, setup))
    setup.putNamed('subjects', { ...own, name });
  else putClass({ ...offering, subjectId: subjectFor(alongside, setup).id }, setup);
}

export function addedSubjects({ before, after }: RowChange): Sentence | undefined {
  const known = byId(before.subjects ?? []);
  const names = (after.subjects ?? []).flatMap(({ id, name }) => (known.has(id) ? [] : name));
  if (names.length === 0) return undefined;
  const values = {
    count: names.length,
    names: names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? '…' : ''),
  };
  return { key: 'table.subjectsAdded', values };
}

/** A class with no name is never taken for another: a subject may have several such. */
export function findClass(
  { subject = '', code = '', name = '' }: RowTexts,
  setup: WorkingSetup,
): Class | undefined {
  const known =
    named(setup, 'subjects', subject.trim()) ??
    subjectsCoded(codesIn(code.trim(), setup).at(0), setup).at(0);
  const alike = setup
    .all('classes')
    .filter(
      (offering) => offering.subjectId === known?.id && foldedNameOf(offering) === foldName(name),
    );
  return name.trim() !== '' && alike.length === 1 ? alike[0] : undefined;
}

export function createClass(id: string, texts: RowTexts, setup: WorkingSetup): void {
  const subject = texts.subject
    ? subjectFor(texts, setup)
    : subjectsCoded(codesIn(texts.code ?? '', setup).at(0), setup).at(0);
  if (!subject) return;
  const lessons = splitOf(USUAL_HOURS, setup.opened.week).map((duration) => ({
    ...newLesson(id, setup),
    duration,
  }));
  setup.putClass({ ...blankClass(), id, subjectId: subject.id }, lessons);
}

/** Another subject's code makes it a class of that one. A new code becomes its own subject's. */
function writeCodes(text: string, offering: Class, setup: WorkingSetup, alongside: RowTexts): void {
  const [code = '', ...codes] = codesIn(text, setup);
  const own = setup.get('subjects', offering.subjectId);
  const holders = subjectsCoded(code, setup);
  const other = holders.some(({ id }) => id === own?.id) ? undefined : holders.at(0);
  if (other && alongside.subject)
    throw badInput('table.faults.codeTaken', { code: other.code, name: other.name });
  // One class's cell must not take a code from all of the subject's classes unawares.
  const isShared = hasOtherClasses(offering, setup);
  if (own && holders.length === 0 && own.code !== code && own.code !== '' && isShared) {
    if (code !== '') throw badInput('table.faults.codeShared', { code: own.code, name: own.name });
  } else if (own && holders.length === 0) setup.putNamed('subjects', { ...own, code });
  putClass({ ...offering, subjectId: other?.id ?? offering.subjectId, codes }, setup);
}

export function subjectColumns({ t }: Wording): Column<Class>[] {
  return [
    {
      id: 'code',
      label: t('columns.code'),
      hint: t('columns.hints.code'),
      isBasic: true,
      text: ({ subjectId, codes }, setup) =>
        [setup.get('subjects', subjectId)?.code ?? '', ...codes].filter(Boolean).join(' / '),
      suggestions: (setup) => setup.all('subjects').flatMap(({ code }) => code || []),
      write: writeCodes,
    },
    {
      id: 'subject',
      label: t('columns.subjects'),
      hint: t('columns.hints.subject'),
      isBasic: true,
      text: ({ subjectId }, setup) => namesText(setup, 'subjects', [subjectId]),
      suggestions: (setup) => namesIn(setup, 'subjects'),
      write: writeSubject,
    },
  ];
}

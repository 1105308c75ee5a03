// Sheets that a coordinator has uploaded, read on a thread. Taking a term back holds the main thread
// up, so one comes back only if it is wanted.
import type { Locale } from '@/domain/locale';
import type { Problem } from '@/domain/problem';
import type { Choices, KnownHeader } from '@/domain/sheet-import';
import { speaker } from '@/messages';
import { type InputFile, tablesOf } from '../read-files';
import { type Imported, importTables } from './import-tables';
import { startTerm } from './start-term';

export interface UploadedSheets {
  files: InputFile[];
  choices: Choices;
  knownHeaders: KnownHeader[];
  locale: Locale;
  wantsTerm: boolean;
}

type Reply = Omit<Imported, 'problem'> & Partial<Pick<Imported, 'problem'>>;

export function importUploads(
  before: Problem,
  { files, choices, knownHeaders, locale, wantsTerm }: UploadedSheets,
): Reply {
  const { problem, ...rest } = importTables(before, files.flatMap(tablesOf), choices, {
    knownHeaders,
    say: speaker(locale),
    isPreviewed: true,
    isTrial: !wantsTerm,
  });
  const isWanted = wantsTerm || rest.timetable !== undefined;
  return { ...rest, problem: isWanted && problem !== before ? problem : undefined };
}

export function startFromUploads({
  name,
  files,
  choices,
  knownHeaders,
  locale,
  wantsTerm,
}: UploadedSheets & { name: string }): Reply {
  const started = startTerm({ name }, files.flatMap(tablesOf), choices, {
    knownHeaders,
    say: speaker(locale),
    isPreviewed: true,
    isTrial: !wantsTerm,
  });
  return wantsTerm ? started : { report: started.report };
}

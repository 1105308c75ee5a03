import { type Command, InvalidArgumentError, Option } from 'commander';
import { READY_WEEKS } from '@/domain/ready-weeks';
import type { Sentence } from '@/domain/sentence';
import { type Column, COLUMNS, type Given, GIVENS, TABLE_KINDS } from '@/domain/sheet-import';
import { foldWords } from '@/domain/written/words';
import { speaker } from '@/messages';
import type { SheetOptions } from '@/server/formats/sheets/unattended';
import { say } from './terminal';

export interface SheetFlags {
  week?: SheetOptions['week'];
  column?: SheetOptions['columns'];
  where?: SheetOptions['only'];
  holds?: SheetOptions['kinds'];
  draft?: Given[];
  fixed?: Given[];
  dates?: [string, string];
}

/** For a flag that may be repeated, and is written NAME=VALUE. */
function pairs<Value>(
  read: (text: string) => Value,
): (text: string, earlier?: [string, Value][]) => [string, Value][] {
  return (text, earlier = []) => {
    const at = text.indexOf('=');
    if (at < 1) throw new InvalidArgumentError('Write a name, "=" and a value.');
    return [...earlier, [text.slice(0, at).trim(), read(text.slice(at + 1).trim())]];
  };
}

/** By its key, or by its label in either language. */
function oneOf<Key extends string>(keys: readonly Key[], labels: string): (text: string) => Key {
  return (text) => {
    const names = (key: Key): string[] => [
      key,
      ...(['en', 'pt-BR'] as const).map((locale) => speaker(locale)({ key: `${labels}.${key}` })),
    ];
    const found = keys.find((key) =>
      names(key).some((name) => foldWords(name) === foldWords(text)),
    );
    if (!found) throw new InvalidArgumentError(`Give one of ${keys.join(', ')}.`);
    return found;
  };
}

function readGivens(text: string): Given[] {
  return text === 'all' ? [...GIVENS] : text.split(',').map(oneOf(GIVENS, 'sheets.givens'));
}

/** What the preview of an import would ask. */
export function withSheetOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--week <NAME>',
        'the week for spreadsheets: a ready one, or one made from their times',
      ).choices([...READY_WEEKS, 'sheets']),
    )
    .option(
      '--column <HEADER=FIELD>',
      'say what a column holds, such as "CH=hours" or "Obs=ignored"',
      pairs(oneOf<Column>(COLUMNS, 'sheets.fields')),
    )
    .option('--where <HEADER=VALUE>', 'read only the rows with this value', pairs(String))
    .option(
      '--holds <FILE=KIND>',
      'say what a file or a worksheet lists',
      pairs(oneOf([...TABLE_KINDS, 'skipped'], 'sheets.kinds')),
    )
    .option(
      '--draft <WHAT>',
      "take the sheets' times, professors, rooms or all as only a first draft",
      readGivens,
    )
    .option(
      '--fixed <WHAT>',
      'take them as fixed, also for classes that the term has already',
      readGivens,
    );
}

export function sheetOptionsFrom({
  week,
  column,
  where,
  holds,
  draft = [],
  fixed = [],
  dates,
}: SheetFlags): SheetOptions {
  const given = Object.fromEntries([
    ...fixed.map((what) => [what, 'fixed'] as const),
    ...draft.map((what) => [what, 'draft'] as const),
  ]);
  return {
    week,
    given,
    columns: column,
    only: where,
    kinds: holds,
    dates: dates && { startsOn: dates[0], endsOn: dates[1] },
  };
}

export function printSuspects(suspects: Sentence[]): void {
  for (const suspect of suspects) console.log(say(suspect));
}

export function suspectFields(suspects: Sentence[]): { suspects?: string[] } {
  return suspects.length > 0 ? { suspects: suspects.map(say) } : {};
}

import { describeWeeks } from '@/domain/meetings';
import { type Duty, hoursBeyond } from '@/domain/workload';
import type { Block, WorkloadWords } from '@/domain/workload-words';

type Value = string | number;

/** A header and a row for each item. A column that is given as false is left out. */
function listOf<Item>(
  words: WorkloadWords,
  items: Item[],
  columns: Record<string, ((item: Item) => Value | null | undefined) | false>,
): Value[][] {
  const kept = Object.entries(columns).flatMap(([name, cell]) => (cell ? { name, cell } : []));
  const number = words.table.changes?.number ?? 0;
  return [
    kept.map(({ name }) => words.word(`columns.${name}`, { number })),
    ...items.map((item) => kept.map(({ cell }) => cell(item) ?? '')),
  ];
}

/** A row for each professor, to sort and sum. */
export function professorList(words: WorkloadWords): Value[][] {
  return listOf(words, words.blocks, {
    professor: ({ name }) => name,
    contract: ({ load }) => load?.contract,
    reductions: ({ load }) => load && words.reductions(load).join('; '),
    least: ({ load }) => load?.least,
    most: ({ load }) => load?.most,
    averagedHours: ({ hours }) => hours,
    beyond: ({ load }) => load && hoursBeyond(load),
    classes: ({ duties }) => duties.length,
    days: ({ load }) => load && words.days(load),
    hoursBefore:
      !!words.table.changes && (({ change, hours }): Value => change?.hoursBefore ?? hours),
  });
}

/** A row for each professor's part in each class. */
export function dutyList(words: WorkloadWords): Value[][] {
  const { wishes, changes } = words.table;
  const rows = words.blocks.flatMap((block) => block.duties.map((duty) => ({ block, duty })));
  return listOf<{ block: Block; duty: Duty }>(words, rows, {
    professor: ({ block }) => block.name,
    code: ({ duty }) => duty.codes.join(' / '),
    class: ({ duty }) => duty.title,
    students: ({ duty }) => duty.students.join(' + '),
    times: ({ duty }) => words.times(duty).join('; '),
    weeks: ({ duty }) => words.say(describeWeeks(duty.weeks)),
    classHours: ({ duty }) => duty.classHours,
    shareHours: ({ duty }) => duty.shareHours,
    averagedHours: ({ duty }) => duty.hours,
    colleagues: ({ duty }) => duty.colleagues.join(' + '),
    level: !!wishes && (({ duty, block }): Value => words.level(duty, block)),
    changes: !!changes && (({ duty, block }): Value => words.notes(duty, block).join('; ')),
  });
}

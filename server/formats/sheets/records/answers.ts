// Preferences, however they are laid out, as answers with levels.
import { groupBy } from '@/domain/names';
import { type Level, LEVELS } from '@/domain/professor';
import type { Column } from '@/domain/sheet-import';
import { splitQuestion } from '../layout/headers';
import type { Reporter } from '../reporter';
import { oneLine } from '../table';
import { contentOf, PARSERS } from './cells';
import type { Answer, SheetRecord } from './record';
import { readLabNeed, readLevel } from './values';

/** Every choice is better than a subject that was not chosen, which is indifferent. */
const levelOfRank = (rank: number): Level => (rank <= 1 ? 'very-high' : 'high');

/** Turns the figures of one table into levels, once it is known which end is best. */
export class AnswerColumns {
  private readonly figured: number[];
  private readonly least: number;
  private readonly most: number;
  private readonly isRanking: boolean;

  constructor(private readonly reporter: Reporter) {
    const { columns, body } = reporter.layout;
    const holding = (...fields: Column[]): number[] =>
      columns.flatMap((field, column) => (fields.includes(field) ? column : []));
    this.figured = holding('rank', 'score', 'gridRank', 'gridScore');
    const [person] = [...holding('professor'), ...holding('email'), 0];
    const lists = [
      ...groupBy(this.figured.length > 0 ? body : [], ({ cells }) => cells.at(person)).values(),
    ].map((rows) =>
      rows.flatMap(({ cells }) =>
        this.figured
          .map((column) => parseInt(cells.at(column) ?? ''))
          .filter((figure) => !isNaN(figure)),
      ),
    );
    const figures = [...new Set(lists.flat())];
    [this.least, this.most] = [Math.min(...figures), Math.max(...figures)];
    this.isRanking = lists.every((list) =>
      list.toSorted((first, second) => first - second).every((figure, at) => figure === at + 1),
    );
  }

  /** Nothing in "1, 2, 3" says which is best, but people who number their choices start with their first. */
  ask(): void {
    const { columns, settled } = this.reporter.layout;
    const first = this.figured.at(0);
    if (first === undefined || settled.has(first)) return;
    const options: Column[] =
      columns[first] === 'rank' ? ['rank', 'score'] : ['gridRank', 'gridScore'];
    this.reporter.ask(
      {
        key: this.isRanking ? 'sheets.firstIsBest' : 'sheets.whichIsBest',
        values: { least: this.least, most: this.most },
      },
      { columns: this.figured, options, assumed: this.isRanking ? options[0] : undefined },
    );
  }

  levelOf(field: Column, figure: number): Level {
    const isLowBest = field === 'rank' || field === 'gridRank';
    if (isLowBest && this.isRanking) return levelOfRank(figure);
    const place = this.most === this.least ? 0.5 : (figure - this.least) / (this.most - this.least);
    return LEVELS[Math.round((isLowBest ? place : 1 - place) * (LEVELS.length - 1))];
  }

  read(record: SheetRecord): Answer[] {
    const { reporter } = this;
    const { columns, evidence } = reporter.layout;
    const answers = columns.flatMap((field, column): Answer | [] => {
      if (field !== 'choice' && !field.startsWith('grid')) return [];
      return reporter.at(column, () => {
        const text = oneLine(contentOf(record.row.cells.at(column)));
        const { header, text: heading } = evidence[column];
        if (text === '') return [];
        if (field === 'choice')
          return {
            about: text,
            column,
            level: levelOfRank(header.ordinal ?? column - columns.indexOf('choice') + 1),
          };
        const about = splitQuestion(heading).item;
        if (field === 'gridLab') return { about, column, lab: readLabNeed(text) };
        return {
          about,
          column,
          level: field === 'gridLevel' ? readLevel(text) : this.levelOf(field, PARSERS.rank(text)),
        };
      });
    });
    const figure = record.rank ?? record.score;
    if (figure !== undefined)
      record.level ??= this.levelOf(record.rank === undefined ? 'score' : 'rank', figure);
    return answers;
  }
}

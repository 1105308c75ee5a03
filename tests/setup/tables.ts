import { createTranslator } from 'use-intl/core';
import { classesTable } from '@/components/setup/columns/classes-table';
import { codedTable, contractsTable, roomsTable } from '@/components/setup/columns/plain-tables';
import { professorsTable } from '@/components/setup/columns/professors-table';
import { studentSetsTable } from '@/components/setup/columns/student-sets-table';
import { Wording } from '@/components/setup/columns/wording';
import { textAt } from '@/components/setup/table/table-spec';
import { WorkingSetup } from '@/components/setup/table/working-setup';
import { writeEntries } from '@/components/setup/table/write-entries';
import { withChange } from '@/domain/setup-rows';
import { MESSAGES, speaker } from '@/messages';
import { parseProblem } from '@/server/solver/problem/parse-problem';

/** A term's tables without the browser. After each step the term must still be one that the server takes. */
export class Tables {
  constructor(problem, locale = 'en') {
    const wording = new Wording(createTranslator({ locale, messages: MESSAGES[locale] }), locale);
    this.problem = problem;
    this.say = speaker(locale);
    this.specs = {
      subjects: codedTable('subjects', wording),
      contracts: contractsTable(wording),
      rooms: roomsTable(wording),
      studentSets: studentSetsTable(wording),
      professors: professorsTable(wording),
      classes: classesTable(wording, false),
    };
  }

  open() {
    return new WorkingSetup({ ...this.problem, breaks: [] });
  }

  apply(work) {
    const setup = this.open();
    const result = work(setup);
    const change = setup.change();
    if (change) this.problem = parseProblem(withChange(this.problem, change));
    return result;
  }

  /** Takes texts by row and column, and answers with why any were not taken. */
  enter(list, rows) {
    const entries = Object.entries(rows).flatMap(([rowId, texts]) =>
      Object.entries(texts).map(([columnId, text]) => ({ rowId, columnId, text })),
    );
    const { faults } = this.apply((setup) => writeEntries(this.specs[list], setup, entries));
    return faults.map(({ reason }) => this.say(reason));
  }

  /** Every cell's text, by row and column. */
  texts(list) {
    const [spec, setup] = [this.specs[list], this.open()];
    const textsOf = (rowId) =>
      Object.fromEntries(
        spec.columns.map(({ id }) => [id, textAt(spec, setup, { rowId, columnId: id })]),
      );
    return Object.fromEntries(this.problem[list].map(({ id }) => [id, textsOf(id)]));
  }

  lessonsOf(id) {
    return this.problem.lessons.filter(({ classId }) => classId === id);
  }
}

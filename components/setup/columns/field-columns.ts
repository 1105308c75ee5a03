import { requireOrderedHours } from '@/domain/fact-integrity';
import { foldName } from '@/domain/names';
import type { Contract } from '@/domain/professor';
import type { RowOf } from '@/domain/setup-rows';
import { type Shift, SHIFTS } from '@/domain/week';
import { readCount, readHours } from '@/domain/written/numbers';
import { readShifts } from '@/domain/written/shifts';
import { partsOf, readYesOrNo } from '@/domain/written/words';
import type { Column, TableSpec } from '../table/table-spec';
import type { NamedList, WorkingSetup } from '../table/working-setup';
import { named } from './find-named';
import type { Wording } from './wording';

/** The names of a row's fields that hold this type. */
type FieldOf<Row, Value> = string &
  { [Field in keyof Row]: Row[Field] extends Value ? Field : never }[keyof Row];
type Described<Row> = Pick<Column<Row>, 'label'> & Partial<Column<Row>>;

const LIMITS = ['leastHours', 'mostHours'] as const;
type Limit = (typeof LIMITS)[number];

/** Rooms' features are spelt as they already are, since a class finds its room by them. */
export function knownFeatures(setup: WorkingSetup): string[] {
  return [
    ...new Set(
      [...setup.all('rooms'), ...setup.all('classes')].flatMap(({ features }) => features),
    ),
  ];
}

/** Columns that each stand for one field of a row. */
export class FieldColumns<Row extends object> {
  constructor(
    private readonly wording: Wording,
    private readonly put: (row: Row, setup: WorkingSetup) => void,
  ) {}

  of<Value>(
    field: FieldOf<Row, Value>,
    text: (value: Value, setup: WorkingSetup) => string,
    read: (text: string, setup: WorkingSetup) => Value,
    described: Described<Row>,
  ): Column<Row> {
    return {
      id: field,
      text: (row, setup) => text(row[field] as Value, setup),
      write: (typed, row, setup) => this.put({ ...row, [field]: read(typed, setup) }, setup),
      ...described,
    };
  }

  text(field: FieldOf<Row, string>, described: Described<Row>): Column<Row> {
    return this.of<string>(field, String, String, described);
  }

  /** An empty cell is `blank`. */
  count(
    field: FieldOf<Row, number | null>,
    blank: 0 | null,
    described: Described<Row>,
  ): Column<Row> {
    return this.of<number | null>(
      field,
      (count) => (count === blank ? '' : String(count)),
      (text) => (text === '' ? blank : readCount(text)),
      { kind: 'number', ...described },
    );
  }

  /** The least and the most weekly hours. Entered together, they are checked together. */
  limits<Limited extends Row & Pick<Contract, Limit>>(
    describe: (field: Limit) => Partial<Column<Limited>>,
  ): Column<Limited>[] {
    const read = (text: string): number | null => (text === '' ? null : readHours(text));
    return LIMITS.map((field) => ({
      id: field,
      label: this.wording.t(`columns.${field}`),
      kind: 'number',
      text: (row) => this.wording.number(row[field]),
      write: (text, row, setup, { mostHours }) => {
        const changed = { ...row, [field]: read(text) };
        if (field === 'leastHours' && mostHours !== undefined) changed.mostHours = read(mostHours);
        requireOrderedHours(changed);
        this.put(changed, setup);
      },
      ...describe(field),
    }));
  }

  check(field: FieldOf<Row, boolean>, described: Described<Row>): Column<Row> {
    const { startsTicked = false } = described;
    return this.of<boolean>(
      field,
      (isOn) => (isOn ? this.wording.yes : this.wording.no),
      (text) => (text === '' ? startsTicked : readYesOrNo(text)),
      { kind: 'check', isUsed: (row) => row[field] !== startsTicked, ...described },
    );
  }

  shifts(field: FieldOf<Row, Shift[]>, described: Described<Row>): Column<Row> {
    const usual: Shift[][] = [...SHIFTS.map((shift) => [shift]), ['morning', 'afternoon']];
    return this.of<Shift[]>(field, (shifts) => this.wording.shifts(shifts), readShifts, {
      kind: 'list',
      suggestions: () => usual.map((shifts) => this.wording.shifts(shifts)),
      ...described,
    });
  }

  features(field: FieldOf<Row, string[]>, described: Described<Row>): Column<Row> {
    const read = (text: string, setup: WorkingSetup): string[] => {
      const known = new Map(knownFeatures(setup).map((feature) => [foldName(feature), feature]));
      const features = partsOf(text, /[+;,]/).map(
        (part) => [foldName(part), known.get(foldName(part)) ?? part] as const,
      );
      return [...new Map(features).values()];
    };
    return this.of<string[]>(field, (features) => features.join(' + '), read, {
      kind: 'list',
      suggestions: knownFeatures,
      ...described,
    });
  }
}

/** What the tables of things with a name of their own have in common. */
export function namedTable<List extends NamedList>(
  list: List,
  blank: Omit<RowOf<List>, 'id' | 'name'>,
  columns: Column<RowOf<List>>[],
): TableSpec<RowOf<List>> {
  return {
    list,
    columns,
    sortedBy: ['name'],
    nameOf: ({ name }) => name,
    find: ({ name = '' }, setup) => named(setup, list, name.trim()),
    create: (id, { name }, setup) => {
      if (name) setup.putNamed(list, { ...blank, id, name } as RowOf<List>);
    },
  };
}

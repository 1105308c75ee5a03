import { type Command, InvalidArgumentError, Option } from 'commander';
import { z } from 'zod';
import { timeZoneSchema } from '@/domain/fields';

export const PERSPECTIVES = {
  department: 'department',
  students: 'studentSets',
  professor: 'professors',
  room: 'rooms',
} as const;

export interface OutputOptions {
  by?: keyof typeof PERSPECTIVES;
  only?: string;
  dates?: [string, string];
  timeZone?: string;
  workload?: boolean;
  levels?: boolean;
}

function parsedBy<Value>(schema: z.ZodType<Value>, example: string): (text: string) => Value {
  return (text) => {
    const { data } = schema.safeParse(text);
    if (data === undefined) throw new InvalidArgumentError(`Write it like ${example}.`);
    return data;
  };
}

const datesSchema = z
  .string()
  .transform((text) => text.split(','))
  .pipe(z.tuple([z.iso.date(), z.iso.date()]).refine(([first, last]) => first <= last));

/** What shapes a .pdf, .xlsx, .csv or .ics. */
export function withOutputOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--by <SIDE>', 'whose weeks to write (default: all)').choices(
        Object.keys(PERSPECTIVES),
      ),
    )
    .option('--only <NAME>', 'with --by, just this student set, professor or room')
    .addOption(
      new Option('--workload', 'write the workload table, as .pdf, .xlsx or .csv').conflicts([
        'by',
        'only',
      ]),
    )
    .option('--levels', "with --workload, add the professors' preferences (confidential)")
    .option(
      '--dates <FIRST,LAST>',
      "the term's dates, for a calendar",
      parsedBy(datesSchema, '2027-03-01,2027-07-10'),
    )
    .option(
      '--time-zone <ZONE>',
      "a calendar's zone (default: this machine's)",
      parsedBy(timeZoneSchema, 'America/Sao_Paulo'),
    );
}

import { Command, CommanderError } from 'commander';
import { isRefusal } from '@/domain/refusal';
import manifest from '@/package.json';
import type { AdminCommands } from './admin';
import type { PrivacyCommands } from './admin-privacy';
import type { CheckOptions } from './check';
import { integerBetween, numberBetween, weightsOption } from './options';
import { type OutputOptions, withOutputOptions } from './output-options';
import type { ServeOptions } from './serve';
import { type SheetFlags, withSheetOptions } from './sheet-options';
import type { SolveOptions } from './solve';
import { EXIT, warn } from './terminal';

const FILES = 'a term (m-FET, FET, ITC-2007 or Horarium JSON), spreadsheets, a timetable';
const OUT =
  'the file to write: .json, .m-fet.xml, .solutions.json, .fet, .sol, .csv, .xlsx, .pdf or .ics';
const DATA = 'where the database and the secrets are kept';
const JSON_OUTPUT = 'print the result as one JSON object';
const WEEK_IN_SECONDS = 604_800;

// Each command is loaded when it is asked for, so that none waits for the others' code.
const program = new Command('horarium')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

program
  .command('serve')
  .description('start the web app')
  .option('--port <N>', 'the port to listen on (default: 3000)', integerBetween(0, 65_535))
  .option('--host <H>', 'the address to listen on (default: 127.0.0.1)')
  .option('--data <DIR>', DATA)
  .action(async (options: ServeOptions) => {
    const { serve } = await import('./serve');
    await serve(options);
  });

withSheetOptions(withOutputOptions(program.command('solve')))
  .description('find a timetable, starting from the one given, if any')
  .argument('<FILE...>', FILES)
  .option(
    '--time <SECONDS>',
    'stop after this long (default: 10; 120 with --prove; else none with --moves or --strategy)',
    numberBetween(0, WEEK_IN_SECONDS),
  )
  .option(
    '--moves <N>',
    'stop after this many moves; repeatable with --seed',
    integerBetween(0, Number.MAX_SAFE_INTEGER),
  )
  .option('--threads <N>', 'threads to search on (default: all cores)', integerBetween(1, 256))
  .option('--seed <N>', 'the seed of all random choices', integerBetween(0, 2 ** 32 - 1))
  .addOption(weightsOption())
  .option(
    '--strategy <NAME|FILE>',
    "one of the thesis's strategies, or a file of your own, in place of the default method",
  )
  .option(
    '--target <COST>',
    'stop at a feasible cost at or under this',
    numberBetween(0, Number.MAX_SAFE_INTEGER),
  )
  .option('--first-feasible', 'stop at the first feasible timetable')
  .option('--prove', 'work out a lower bound too, and stop at a proof')
  .option('--out <FILE>', OUT)
  .option('--json', JSON_OUTPUT)
  .action(async (files: string[], options: SolveOptions) => {
    // The threads start up while the files are read.
    const pool = new (await import('@/server/pool/solver-pool')).SolverPool(options.threads);
    const { solve } = await import('./solve');
    process.exitCode = await solve(pool, files, options).finally(() => pool.close());
  });

withSheetOptions(program.command('check'))
  .description('score a timetable and explain its violations')
  .argument('<FILE...>', FILES)
  .addOption(weightsOption())
  .option('--json', JSON_OUTPUT)
  .action(async (files: string[], options: CheckOptions) => {
    process.exitCode = (await import('./check')).check(files, options);
  });

withSheetOptions(withOutputOptions(program.command('convert')))
  .description('write a term or a timetable in another format')
  .argument('<FILE...>', FILES)
  .requiredOption('--out <FILE>', OUT)
  .action(async (files: string[], options: OutputOptions & SheetFlags & { out: string }) => {
    const [{ load }, { save }] = await Promise.all([import('./disk'), import('./output')]);
    await save(options.out, load(files, options), options);
  });

program
  .command('worker')
  .description(
    "take runs from an installation's queue, beside its web server or on another machine",
  )
  .option('--threads <N>', 'threads to search on (default: all cores)', integerBetween(1, 256))
  .option('--data <DIR>', DATA)
  .action(async (options: { threads?: number; data?: string }) =>
    (await import('./work')).work(options),
  );

program
  .command('backup')
  .description('write the whole installation to a file; works while it is serving')
  .argument('<FILE>')
  .option('--data <DIR>', DATA)
  .action(async (file: string, { data }: { data?: string }) =>
    (await import('./backups')).backup(file, data),
  );

program
  .command('restore')
  .description('replace the whole installation with a backup; works while it is serving')
  .argument('<FILE>')
  .option('--data <DIR>', DATA)
  .action(async (file: string, { data }: { data?: string }) =>
    (await import('./backups')).restore(file, data),
  );

const admin = program
  .command('admin')
  .description('recover a locked-out installation; works while it is serving')
  .option('--data <DIR>', DATA);
const adminCommands = async (): Promise<AdminCommands> =>
  new (await import('./admin')).AdminCommands(admin.opts<{ data?: string }>().data);

admin
  .command('list')
  .description('list the departments and their people')
  .action(async () => (await adminCommands()).list());

admin
  .command('reset-password')
  .description('print a link that sets a new password')
  .argument('<EMAIL>')
  .action(async (email: string) => (await adminCommands()).resetPassword(email));

admin
  .command('invite')
  .description("print a link that makes someone a department's coordinator")
  .argument('<EMAIL>')
  .argument('<DEPARTMENT>', 'its name or its id')
  .action(async (email: string, department: string) =>
    (await adminCommands()).invite(email, department),
  );

const privacyCommands = async (): Promise<PrivacyCommands> =>
  new (await import('./admin-privacy')).PrivacyCommands(admin.opts<{ data?: string }>().data);

admin
  .command('personal-data')
  .description('print what is held about someone, as JSON')
  .argument('<EMAIL>')
  .action(async (email: string) => (await privacyCommands()).personalData(email));

admin
  .command('erase')
  .description("erase someone's account, answers and notes for good")
  .argument('<EMAIL>')
  .option('--yes', 'go ahead; without it, only say what would be erased', false)
  .action(async (email: string, { yes }: { yes: boolean }) =>
    (await privacyCommands()).erase(email, yes),
  );

admin
  .command('lift-second-person')
  .description('stop requiring a second person in a department that has lost theirs')
  .argument('<DEPARTMENT>', 'its name or its id')
  .action(async (department: string) => (await privacyCommands()).liftSecondPerson(department));

admin
  .command('promote')
  .description('let someone create departments')
  .argument('<EMAIL>')
  .action(async (email: string) => (await adminCommands()).promote(email));

admin
  .command('release')
  .description('take an address from the account that has it, for its new owner')
  .argument('<EMAIL>')
  .action(async (email: string) => (await adminCommands()).release(email));

admin
  .command('unbind')
  .description('forget who an account is at the institution, until its next sign-in there')
  .argument('<EMAIL>')
  .action(async (email: string) => (await adminCommands()).unbind(email));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  } else if (isRefusal(error)) {
    const { linesOf, SheetsRefused } = await import('@/server/formats/sheets/unattended');
    warn(error instanceof SheetsRefused ? linesOf(error.report) : [error.sentence]);
    process.exitCode = EXIT.badInput;
  } else {
    console.error(error);
    process.exitCode = EXIT.fault;
  }
}

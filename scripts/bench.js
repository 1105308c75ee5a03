import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLING, prepare } from './prepare.js';
import { ROOT, run } from './steps.js';

const suites = readdirSync(join(ROOT, 'bench'))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -3));
const [wanted, ...args] = process.argv.slice(2);
if (wanted !== undefined && !suites.includes(wanted)) {
  console.error(`There is no suite "${wanted}". The suites are: ${suites.join(', ')}.`);
  process.exit(2);
}

await prepare({ web: false });
const { build } = await import('esbuild');
for (const suite of wanted === undefined ? suites : [wanted]) {
  await build({
    ...BUNDLING,
    entryPoints: { [`bench-${suite}`]: `bench/${suite}.ts` },
    splitting: false,
  });
  console.log(`\n== ${suite}`);
  run(process.execPath, [`dist/bench-${suite}.js`, ...args]);
}

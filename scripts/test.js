import { provideBrowser } from './browser.js';
import { prepare } from './prepare.js';
import { run } from './steps.js';

// `npm test -- unit rules` or `npm test -- browser first-run` runs one part, or some of its files.
const [part, ...filters] = process.argv.slice(2);
if (part !== undefined && part !== 'unit' && part !== 'browser') {
  console.error('Usage: npm test [-- unit|browser [FILTER...]]');
  process.exit(2);
}

await prepare({ web: true });
if (part !== 'browser')
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...filters]);
if (part !== 'unit')
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...filters], {
    env: provideBrowser(),
  });

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './steps.js';

/** @returns {string | undefined} */
function installedBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const paths = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}

/**
 * Finds the system's Chromium for the browser tests, or has Playwright install its own.
 * @returns {Record<string, string>} The variables that tell the tests where it is.
 */
export function provideBrowser() {
  const installed = process.env.TEST_BROWSER ?? installedBrowser();
  if (installed) return { TEST_BROWSER: installed };
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium']);
  return {};
}

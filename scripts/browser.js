import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './steps.js';

/** @returns {string | undefined} */
function installedBrowser() {
  // The headless shell first: a whole browser draws its own window for each test, unseen.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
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

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { ROOT, run } from './steps.js';

/** Chromium as an npm package, with the libraries and fonts that a bare Linux lacks. */
const PACKAGED = '@sparticuz/chromium@138.0.2';

/** @returns {string | undefined} */
function installedBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const paths = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}

/** @returns {Record<string, string>} */
function packagedBrowser() {
  const folder = join(ROOT, 'node_modules', '.cache', 'chromium');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, 'node_modules')))
    run('npm', ['install', '--prefix', folder, '--no-save', '--no-audit', '--no-fund', PACKAGED]);
  const archives = join(folder, 'node_modules', '@sparticuz', 'chromium', 'bin');
  if (!existsSync(join(folder, 'chromium'))) {
    for (const name of ['al2023.tar', 'fonts.tar', 'swiftshader.tar', 'chromium']) {
      writeFileSync(
        join(folder, name),
        brotliDecompressSync(readFileSync(join(archives, `${name}.br`))),
        { mode: 0o755 },
      );
      if (name.endsWith('.tar')) run('tar', ['-xf', join(folder, name), '-C', folder]);
    }
  }
  const fonts = join(folder, 'fonts.conf');
  writeFileSync(
    fonts,
    `<fontconfig><dir>${join(folder, 'fonts')}</dir><cachedir>${join(folder, 'font-cache')}</cachedir></fontconfig>`,
  );
  return {
    TEST_BROWSER: join(folder, 'chromium'),
    TEST_BROWSER_LIBRARIES: join(folder, 'lib'),
    FONTCONFIG_FILE: fonts,
  };
}

/**
 * Finds or installs a Chromium for the browser tests.
 * @returns {Record<string, string>} The variables that tell the tests where it is.
 */
export function provideBrowser() {
  const installed = process.env.TEST_BROWSER ?? installedBrowser();
  if (installed && installed !== 'packaged') return { TEST_BROWSER: installed };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium']);
  return {};
}

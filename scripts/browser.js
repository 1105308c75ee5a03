import { existsSync, mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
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

/** @returns {Promise<Record<string, string>>} */
async function packagedBrowser() {
  const folder = join(ROOT, 'node_modules', '.cache', 'chromium');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, 'node_modules')))
    run('npm', ['install', '--prefix', folder, '--no-save', '--no-audit', '--no-fund', PACKAGED]);
  const entry = createRequire(join(folder, 'index.js')).resolve('@sparticuz/chromium');
  const archives = join(folder, 'node_modules', '@sparticuz', 'chromium', 'bin');
  // The package unpacks into the temporary folder, so for a moment that is ours.
  const unpack = `const { inflate } = await import(${JSON.stringify(pathToFileURL(entry).href)});
    for (const name of ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br']) await inflate(${JSON.stringify(archives)} + '/' + name);`;
  if (!existsSync(join(folder, 'chromium')))
    run(process.execPath, ['--input-type=module', '--eval', unpack], { env: { TMPDIR: folder } });
  const fonts = join(folder, 'fonts.conf');
  await writeFile(
    fonts,
    `<fontconfig><dir>${join(folder, 'fonts')}</dir><cachedir>${join(folder, 'font-cache')}</cachedir></fontconfig>`,
  );
  return {
    TEST_BROWSER: join(folder, 'chromium'),
    TEST_BROWSER_LIBRARIES: join(folder, 'al2023', 'lib'),
    FONTCONFIG_FILE: fonts,
  };
}

/**
 * Finds or installs a Chromium for the browser tests.
 * @returns {Promise<Record<string, string>>} The variables that tell the tests where it is.
 */
export async function provideBrowser() {
  const installed = process.env.TEST_BROWSER ?? installedBrowser();
  if (installed && installed !== 'packaged') return { TEST_BROWSER: installed };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium']);
  return {};
}

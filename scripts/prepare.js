import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, whenChanged } from './steps.js';

const SHARED_INPUTS = ['package.json', 'package-lock.json', 'tsconfig.json', 'domain', 'messages'];
/** Of the server's code, Next bundles only the sign-in. */
const WEB_INPUTS = ['app', 'components', 'server/auth', 'next.config.mjs', 'postcss.config.mjs'];

/** Every command loads these, and finding their hundreds of small files takes longer than running them. */
const BUNDLED_PACKAGES = ['zod', 'use-intl', '@formatjs/icu-messageformat-parser'];
/** @type {Record<'dependencies' | 'devDependencies', Record<string, string>>} */
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** @type {import('esbuild').BuildOptions} */
export const BUNDLING = {
  absWorkingDir: ROOT,
  entryPoints: {
    cli: 'server/cli/main.ts',
    'search-thread': 'server/pool/search-thread.ts',
    prover: 'server/pool/prover-thread.ts',
    assistant: 'server/pool/assistant-thread.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  external: Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter(
    (name) => !BUNDLED_PACKAGES.includes(name),
  ),
  platform: 'node',
  format: 'esm',
  target: 'node20',
  sourcemap: true,
  logLevel: 'warning',
};

/** @returns {Promise<void>} */
export function install() {
  return whenChanged('node_modules/.horarium-stamp', ['package-lock.json'], () => {
    console.error('Installing dependencies…');
    // No dependency needs its install script, and the build needs the development ones.
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
      quiet: true,
    });
  });
}

/**
 * Installs and builds whatever is missing or out of date.
 * @param {{ web: boolean }} parts
 * @returns {Promise<void>}
 */
export async function prepare({ web }) {
  await install();
  await whenChanged(
    'dist/.horarium-stamp',
    [...SHARED_INPUTS, 'server', 'scripts/prepare.js'],
    async () => {
      const { build } = await import('esbuild');
      rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
      await build(BUNDLING);
    },
  );
  if (!web) return;
  await whenChanged('.next/.horarium-stamp', [...SHARED_INPUTS, ...WEB_INPUTS], () => {
    console.error('Building the web app…');
    // Turbopack's output holds symbolic links, which `npm pack` drops.
    run(process.execPath, ['node_modules/next/dist/bin/next', 'build', '--webpack'], {
      env: { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
      quiet: true,
    });
  });
}

#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout brings itself up to date first; an installed package comes built, without scripts/.
const preparation = new URL('../scripts/prepare.js', import.meta.url);
if (existsSync(preparation)) {
  /** @type {typeof import('../scripts/prepare.js')} */
  const { prepare } = await import(preparation.href);
  await prepare({ web: process.argv[2] === 'serve' });
}

await import(new URL('../dist/cli.js', import.meta.url).href);

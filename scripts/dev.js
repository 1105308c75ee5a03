import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BUNDLING, prepare } from './prepare.js';
import { ROOT } from './steps.js';

/** @type {import('node:child_process').ChildProcess | undefined} */
let server;

/** @returns {Promise<void>} */
async function stopServer() {
  if (server?.exitCode !== null || server.signalCode !== null) return;
  server.kill();
  await once(server, 'exit');
}

/**
 * Next reloads pages by itself; a change to the server's own code needs a restart.
 * @param {import('esbuild').BuildResult} result
 * @returns {Promise<void>}
 */
async function restartServer({ errors }) {
  if (errors.length > 0) return;
  await stopServer();
  server = spawn(
    process.execPath,
    ['--enable-source-maps', 'dist/cli.js', 'serve', ...process.argv.slice(2)],
    {
      cwd: ROOT,
      stdio: 'inherit',
      env: { ...process.env, HORARIUM_DEVELOPMENT: 'true' },
    },
  );
}

await prepare({ web: false });
const { context } = await import('esbuild');
const watcher = await context({
  ...BUNDLING,
  plugins: [{ name: 'restart', setup: (build) => build.onEnd(restartServer) }],
});
await watcher.watch();
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => void watcher.dispose().then(stopServer));

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../../scripts/runtime.js';

/** Builds `serve` with only these features into a few files, which start in a fraction of the source's time. */
export async function bundledServe(features: string[]) {
  const outDir = join(ROOT, '.cache/bundled-serve');
  const input = {
    serve: 'src-main/cli/commands/serve.ts',
    ...Object.fromEntries(features.map((name) => [`features/${name}`, `src-main/server/features/${name}.ts`])),
  };
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    // The host looks for `features/` beside itself.
    build: { ssr: true, outDir, rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } } },
  });
  const main = join(outDir, 'main.js');
  writeFileSync(
    main,
    "await (await import('./serve.js')).command.parseAsync(process.argv.slice(3), { from: 'user' });",
  );
  return main;
}

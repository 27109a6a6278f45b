/** The catalogue finds its methods through Vite, so Playwright is given a bundle of it. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const outDir = mkdtempSync(join(tmpdir(), 'workings-'));
const output = { entryFileNames: 'engine.mjs', codeSplitting: false };
await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  ssr: { noExternal: true },
  build: { ssr: 'e2e/support/engine-entry.ts', outDir, rolldownOptions: { output } },
});

export const engine = await import(pathToFileURL(join(outDir, 'engine.mjs')).href);

rmSync(outDir, { recursive: true });

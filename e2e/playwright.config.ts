import { defineConfig } from '@playwright/test';
import { findBrowser } from './support/browser';

// Browsers keep the machine's own Workings apart from this one, since the port differs.
const PORT = 4713;

export default defineConfig({
  outputDir: '../test-results',
  globalSetup: './support/install-browser.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  projects: [
    { name: 'tests', testMatch: '*.spec.ts' },
    { name: 'browsers', testMatch: 'browsers/*.check.ts', timeout: 400_000 },
    { name: 'bench', testMatch: '*.bench.ts', timeout: 900_000 },
  ],
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1280, height: 800 },
    // Storing the whole app again in each test would only slow it.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    locale: 'en-GB',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: { command: `node dist/cli/workings.js --port ${PORT}`, cwd: '..', port: PORT },
});

import { test as plainTest } from '@playwright/test';
import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test, workbench } from './support/workbench';

test('an address that leads nowhere says so', async ({ page, bench }) => {
  await page.goto('#/solve/astrology');
  await expect(bench.fault).toContainText('nothing at that address');
});

test('the policy allows no inline script and no eval, on any host', async ({ request }) => {
  const response = await request.get('');
  const inPage = /Content-Security-Policy" content="([^"]*)/.exec(await response.text())[1];
  for (const policy of [
    inPage.replaceAll('&#39;', "'"),
    response.headers()['content-security-policy'],
  ]) {
    expect(policy).toContain("default-src 'self';");
    expect(policy.replace("style-src-attr 'unsafe-inline'", '')).not.toMatch(/unsafe|\*|http/);
  }
});

test('the server gives nothing from outside the built app', async ({ baseURL }) => {
  const { hostname, port } = new URL(baseURL);
  for (const path of [
    '/../cli/workings.js',
    '/..%2f..%2fpackage.json',
    '/%2e%2e/%2e%2e/LICENSE',
    '/%',
    '/%00',
  ]) {
    const [response] = await once(get({ hostname, port, path }), 'response');
    expect(response.resume().statusCode, path).toBe(404);
  }
});

for (const [part, file, address] of [
  ['a screen', 'LibraryScreen', '#/library'],
  ['a method', 'hill-method', '#/solve/hill'],
  ['the worker', 'entry', '#/solve/hill'],
]) {
  // The plain test, since the browser reports the failed fetch to its console.
  plainTest(
    `after a new deployment, missing code for ${part} offers a reload`,
    async ({ page, context }) => {
      await page.goto('');
      await context.route(new RegExp(`/assets/${file}-[\\w-]{8}\\.js`), (route) =>
        route.fulfill({ status: 404 }),
      );
      await page.goto(address);
      const { notice } = workbench(page);
      await expect(notice).toContainText('could not be fetched');
      await context.unrouteAll();
      const reloaded = page.waitForEvent('load');
      await notice.getByRole('button', { name: 'Reload' }).click();
      await reloaded;
      await expect(page.getByRole('heading', { level: 1 })).toContainText(/Library|Hill/);
    },
  );
}

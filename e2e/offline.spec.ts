import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { expect, test } from './support/workbench';

test.use({ serviceWorkers: 'allow' });

/** A plain static host, with the app under a path, that can publish a new version or go down. */
async function host() {
  const files = sirv('dist/app');
  let version = 1;
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/courses/4703/')) return response.writeHead(404).end();
    if (request.url.includes('/notes'))
      return response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Lecture notes</h1>');
    request.url = request.url.slice('/courses/4703'.length);
    if (request.url !== '/sw.js') return files(request, response);
    const script = `${readFileSync('dist/app/sw.js')}// ${version}`;
    return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${server.address().port}/courses/4703/`,
    publish: () => version++,
    stop: () => server.close().closeAllConnections(),
  };
}

async function visitOnce(page, address) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

test('after one visit to the first screen, everything works with the host down', async ({
  page,
  context,
  bench,
}) => {
  const { address, stop } = await host();
  await visitOnce(page, address);
  const devtools = await context.newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  await devtools.send('Network.clearBrowserCache');
  stop();

  await page.reload();
  await page.getByRole('link', { name: /^Mack’s standard error/ }).click();
  await expect(bench.answer).toContainText('1,276.85');
  await expect(page.locator('.plot svg')).toBeVisible();
  await page.getByRole('link', { name: 'Export' }).click();
  expect((await bench.download('Excel')).length).toBeGreaterThan(1000);
  await page.goto(`${address}#/practise/hill/1`);
  await expect(page.getByRole('button', { name: 'Check' })).toBeEnabled();
});

test('other pages in and under the app’s folder are left to the host', async ({ page }) => {
  const { address, stop } = await host();
  try {
    await visitOnce(page, address);
    for (const path of ['notes.html', 'notes/', 'week1/notes']) {
      await page.goto(address + path);
      await expect(page.getByRole('heading')).toHaveText('Lecture notes');
    }
  } finally {
    stop();
  }
});

test('an update waits for the end of a lecture, and then for a yes', async ({ page, bench }) => {
  const { address, publish, stop } = await host();
  try {
    await visitOnce(page, address);
    await page.goto(`${address}#/present/mack`);
    await expect(page.getByRole('region', { name: 'Slide' })).toContainText('1 of');
    publish();
    await page.evaluate(async () => {
      window.sameLoad = true;
      window.registration = await navigator.serviceWorker.ready;
      await window.registration.update();
    });
    const awaited = () =>
      page.evaluate(async () => (await navigator.locks.query()).pending.map(({ name }) => name));
    await expect.poll(awaited).toContain('workings:lecture');
    await expect(bench.notice).toBeEmpty();

    await bench.press('x');
    await expect(bench.notice).toContainText('A new version');
    expect(await page.evaluate(() => window.sameLoad)).toBe(true);
    await expect(page.locator('.plot svg')).toBeVisible();
    await page.waitForLoadState('networkidle');
    const reloaded = page.waitForEvent('load');
    await page.getByRole('button', { name: 'Update now' }).click();
    await reloaded;
    await expect(bench.answer).toContainText('1,276.85');
  } finally {
    stop();
  }
});

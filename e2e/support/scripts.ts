import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** The script that a new visitor downloads during a visit, the worker's included, in gzipped kB. */
export async function scriptLoaded(browser, visit) {
  const context = await browser.newContext();
  const files = new Set();
  context.on('request', (request) => files.add(new URL(request.url()).pathname));
  await visit(await context.newPage());
  await context.close();
  const sizes = [...files]
    .filter((name) => name.endsWith('.js'))
    .map((name) => gzipSync(readFileSync(`dist/app${name}`)).length);
  return sizes.reduce((total, bytes) => total + bytes, 0) / 1000;
}

/** A visit that ends once something has been drawn. */
export const until = (address, drawn) => async (page) => {
  await page.goto(address);
  await page.locator(drawn).first().waitFor();
};

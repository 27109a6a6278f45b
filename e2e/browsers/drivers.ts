/** WebKit and Firefox as the system has them, behind one small interface. Playwright drives only its own builds. */
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { onPath } from '../support/browser';
import { canInstall, install } from '../support/debian';

function programOf(names, packages) {
  if (!onPath(...names) && canInstall()) install(...packages);
  const program = onPath(...names);
  if (!program) throw new Error(`These tests need Debian’s ${packages.join(', ')}, or the like.`);
  return program;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit() {
  const packages = ['webkit2gtk-driver', 'xvfb', 'xauth'];
  const programs = ['xvfb-run', 'WebKitWebDriver'].map((name) => programOf([name], packages));
  const port = await freePort();
  const driver = spawn(programs[0], ['-a', programs[1], `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // There is no graphics card behind Xvfb.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });

  async function send(method, path, body) {
    const address = `http://127.0.0.1:${port}/${path}`;
    const response = await fetch(address, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => send('GET', 'status')).toPass({ timeout: 60_000 });
  const { sessionId } = await send('POST', 'session', { capabilities: {} });
  const command = (name, body = {}) => send('POST', `session/${sessionId}/${name}`, body);
  await command('timeouts', { script: 120_000 });
  return {
    goto: (url) => command('url', { url }),
    reload: () => command('refresh'),
    evaluate: (expression) => command('execute/sync', { script: `return ${expression}`, args: [] }),
    close: () => send('DELETE', `session/${sessionId}`).finally(() => process.kill(-driver.pid)),
  };
}

async function firefox() {
  const executablePath = programOf(['firefox-esr', 'firefox'], ['firefox-esr']);
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

export const DRIVERS = { WebKit: webkit, Firefox: firefox };

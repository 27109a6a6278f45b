import { HOSTILE } from '../engine/testing/hostile';
import { expect, test } from './support/workbench';

async function linkFrom(page, opensIn) {
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('dialog').getByRole('button', { name: opensIn }).click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

test('a link opens in a fresh browser, in each mode', async ({ page, bench, browser }) => {
  await bench.open('capm-margin');
  await page.getByText('Title and statement').click();
  await page.getByLabel('Title', { exact: true }).fill('Week 3');
  const answer = await bench.answer.textContent();
  const links = [];
  for (const mode of ['Solve', 'Practise', 'Present']) links.push(await linkFrom(page, mode));

  const fresh = await browser.newPage();
  await fresh.goto(links[0]);
  await expect(fresh.getByRole('status', { name: 'Answer' })).toHaveText(answer);
  await fresh.goto(links[1]);
  await expect(fresh.getByRole('form', { name: 'Your answers' })).toBeVisible();
  await fresh.goto(links[2]);
  await expect(fresh.getByRole('region', { name: 'Slide' })).toContainText('Week 3');
  await fresh.close();
});

test('a link never overwrites the student’s own work, and a damaged one changes nothing', async ({
  page,
  bench,
}) => {
  const corner = bench.cell('Claims triangle', 0, 0);
  const type = async (text) => {
    await corner.click();
    await page.keyboard.type(text);
    await bench.press('Enter');
  };
  await bench.open('mack');
  const link = await linkFrom(page, 'Solve');
  await type('5111');

  await page.goto(link);
  await expect(corner).toHaveText('5,539');
  await type('5222');
  await expect(page).toHaveURL(/solve\/saved/);
  await expect(bench.answer).not.toContainText('1,276.85');
  await page.reload();
  await expect(corner).toHaveText('5,222');

  await page.goto(link.slice(0, -9));
  await expect(bench.fault).toContainText('damaged or cut short');
  await bench.open('mack');
  await expect(corner).toHaveText('5,111');
});

test('what is too large for a link is offered as a file', async ({ page, bench }) => {
  const sample = Array.from({ length: 5000 }, (_, at) => 1 + ((at * 7919) % 10_007) / 7);
  const problem = JSON.stringify({ format: 1, method: 'hill', inputs: { sample } });
  await page.goto('');
  await bench.choose('Open a file', 'claims.json', problem);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  expect(JSON.parse(await bench.download('Save the file')).inputs.sample).toEqual(sample);
});

test('a worksheet is built, linked, broken, mended and saved', async ({ page, bench }) => {
  await page.goto('#/library');
  await page.getByRole('button', { name: 'New worksheet' }).click();
  await page.getByLabel('Title of the worksheet').fill('Week 9');
  for (const method of ['mack', 'risk-margin']) {
    await page.getByLabel('Method').selectOption(method);
    await page.getByRole('button', { name: 'Add it as it is in Solve' }).click();
  }
  await page.getByRole('button', { name: 'Add a note' }).click();
  await page.getByLabel('Note', { exact: true }).fill('It costs $5 or $6, and $x^2$ is maths.');
  await expect(page.locator('.written-note .katex-html')).toHaveCount(1);

  await page.getByRole('button', { name: 'Take an input from an earlier part' }).click();
  await page.getByLabel('Input').selectOption('estimate');
  await page.getByLabel('Result').selectOption('totalReserve');
  await page.getByRole('button', { name: 'Link', exact: true }).click();
  await page.getByRole('button', { name: 'Move part 2 up' }).click();
  await expect(bench.fault).toContainText('which comes later');
  await page.getByRole('button', { name: 'Move part 1 down' }).click();
  await page.getByRole('button', { name: 'Remove part 1' }).click();
  await expect(bench.fault).toContainText('not in the worksheet');
  await bench.notice.getByRole('button', { name: 'Undo' }).click();
  await expect(bench.fault).toHaveCount(0);

  const saved = JSON.parse(await bench.download('Save'));
  expect(saved).toMatchObject({ format: 1, title: 'Week 9' });
  await page.reload();
  await page.getByRole('link', { name: 'Three sources of risk' }).click();
  await expect(page.locator('[data-address="input:estimate"]').first()).toHaveValue(/^3,159\.5/);
});

test('a paper is practised, with a linked part marked', async ({ page }) => {
  await page.goto('#/practise/paper/astam');
  const part = page.getByRole('region', { name: '5(d). The rate change' });
  await expect(part).toContainText('as found in 5(b)');
  await part.getByRole('textbox').fill('7.30%');
  await part.getByRole('button', { name: 'Check' }).click();
  await expect(part).toContainText('All right');
});

test('the handout has every step and chart before it prints, and each file is written', async ({
  page,
  bench,
}) => {
  await bench.open('mack');
  await page.locator('.plot svg').waitFor();
  await bench.step('z');
  const titles = await page.locator('.step strong').allTextContents();
  const charts = await page.locator('.chart-tabs button').count();
  await page.getByRole('button', { name: 'Copy as LaTeX: Link ratios' }).click();
  await expect(bench.notice).toContainText('copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    'f_{0,0} &= \\frac{C_{0,1}}{C_{0,0}}',
  );

  await page.getByRole('link', { name: 'Export' }).click();
  await page.getByRole('button', { name: 'Solutions' }).click();
  await page.getByRole('button', { name: 'Everything' }).click();
  await page.getByRole('button', { name: 'New versions' }).click();
  await page.getByLabel('How many').fill('2');
  await page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    window.print = () =>
      (window.printed = [
        all('strong').map((each) => each.textContent.trim()),
        all('.plot svg').length,
      ]);
  });
  await page.getByRole('button', { name: 'Print or save as PDF' }).click();
  await expect
    .poll(() => page.evaluate(() => window.printed))
    .toEqual([expect.arrayContaining(titles), 2 * charts]);

  expect(String(await bench.download('LaTeX'))).toContain('Version 2');
  expect(String(await bench.download('Moodle XML'))).toContain('{1:NUMERICAL:=');
  expect(String((await bench.download('Excel')).subarray(0, 2))).toBe('PK');
});

test('a user’s text stays text on every page and in the question bank', async ({ page, bench }) => {
  const image = '<img src=x onerror=alert(1)>';
  await page.goto('');
  await bench.choose('Open a file', 'week.json', JSON.stringify(HOSTILE));
  await expect(page.locator('.written-note')).toContainText(image);
  const address = page.url();
  for (const mode of ['practise', 'present', 'export']) {
    await page.goto(address.replace('/solve/', `/${mode}/`));
    await expect(page.locator('main p').filter({ hasText: image }).first()).toBeVisible();
    await expect(page.locator('main img')).toHaveCount(0);
  }

  const bank = await page.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, 'application/xml');
      const html = parsed.querySelector('[type="cloze"] questiontext').textContent;
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      const faults =
        parsed.querySelectorAll('parsererror').length + body.querySelectorAll('img').length;
      return { faults, text: body.textContent, html };
    },
    String(await bench.download('Moodle XML')),
  );
  expect(bank.faults).toBe(0);
  expect(bank.text).toContain(`]]> ${image} {1:NUMERICAL:=1}`);
  expect(bank.html).not.toContain('{1:NUMERICAL:=1}');
});

test('a part’s statement follows its inputs, or is withdrawn', async ({ page, bench }) => {
  const problem = {
    format: 1,
    method: 'chain-ladder',
    statement:
      'Claims of 100 grew to 150. This year’s are 220, which is 120 more. Find the reserve.',
    inputs: { triangle: [[100, 150], [220]] },
  };
  const follows = { ...problem, statement: problem.statement.replace(', which is 120 more', '') };
  const items = [follows, problem].map((each, at) => ({
    id: `p${at}`,
    problem: { ...each, title: `Part ${at}` },
  }));
  await page.goto('');
  await bench.choose(
    'Open a file',
    'week.json',
    JSON.stringify({ format: 1, title: 'Week', items }),
  );
  const edit = async (title) => {
    await page.getByRole('link', { name: title }).click();
    await bench.cell('Claims triangle', 1, 0).click();
    await page.keyboard.type('240');
    await bench.press('Enter');
  };
  await edit('Part 0');
  await expect(page.locator('.statement')).toContainText('This year’s are 240.');
  await page.goBack();
  await edit('Part 1');
  await expect(page.getByText('The statement was withdrawn')).toBeVisible();
  await expect(page.locator('.statement')).not.toContainText('220');
  await page.getByRole('button', { name: 'Put it back, to edit' }).click();
  await expect(page.getByRole('textbox', { name: 'Statement' })).toHaveValue(/120 more/);
});

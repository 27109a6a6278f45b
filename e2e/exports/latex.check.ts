import { expect, test } from 'vitest';
import { PAPERS } from '../../engine/catalogue/papers';
import { exported, generate } from '../../engine/testing/bound';
import { HOSTILE, HOSTILE_TEXTS } from '../../engine/testing/hostile';
import { EXAMPLES, FIRST_EXAMPLES, OPTIONS } from '../../engine/testing/materials';
import { combined } from '../../engine/worksheets/worksheet';
import { madeLosses, madeTriangle } from '../support/data';
import { typeset } from './tools';

const compiled = async (material, options) =>
  typeset(await exported(material, 'tex', { ...OPTIONS, ...options }));

const problems = EXAMPLES.flat();

test.concurrent.each([0, 1, 2, 3])(
  'every example compiles, with no line off the page: batch %i',
  async (batch) => {
    const own = problems.filter((_, at) => at % 4 === batch);
    const { complaints, text } = await compiled(combined('Examples', own));
    expect(complaints).toEqual([]);
    expect(text.match(/Answer\./g)).toHaveLength(own.length);
  },
);

test.concurrent('a generated question of every method compiles, with its key', async () => {
  const generated = FIRST_EXAMPLES.map(({ method }) => generate(method, 1));
  const options = { contents: 'questions', versions: 1, seed: 4 };
  const { complaints, text } = await compiled(combined('Generated', generated), options);
  expect(complaints).toEqual([]);
  expect(text).toContain('Answer key');
});

test.concurrent('a wide triangle and a long sample stay on the page', async () => {
  const large = combined('Large', [
    { format: 1, method: 'mack', inputs: { triangle: madeTriangle(24) } },
    { format: 1, method: 'hill', inputs: { sample: madeLosses(3000) } },
  ]);
  const { complaints, text } = await compiled(large);
  expect(complaints).toEqual([]);
  expect(text).toContain('2,600 more rows');
});

test.concurrent('the questions of a linked worksheet do not give its answers away', async () => {
  const { complaints, text } = await compiled(PAPERS.astam, { contents: 'questions' });
  expect(complaints).toEqual([]);
  expect(text).toContain('as found in 5(b)');
  expect(text).not.toMatch(/839\.4|1,018\.6/);
});

test.concurrent('a user’s text is printed as it was typed', async () => {
  const { complaints, text } = await compiled(HOSTILE);
  expect(complaints).toEqual([]);
  for (const typed of HOSTILE_TEXTS) expect(text).toContain(typed);
  expect(text).toContain('$\\input{x}$');
});

test.concurrent('ligatures, fractions and mathematical letters print as themselves', async () => {
  const note = 'The ﬁrst ⅔ of 𝜃, ∑ and ℝ; x ≰ y; eˣ; Ὀδυσσεύς; ™ Nguyễn ∀ ✓ ⇔ ‖';
  const latex = await exported(
    {
      format: 1,
      title: 'Signs',
      items: [
        { id: 'a', note },
        { id: 'b', problem: FIRST_EXAMPLES[0] },
      ],
    },
    'tex',
    OPTIONS,
  );
  const { complaints, text } = await typeset(latex);
  expect(complaints).toEqual([]);
  expect(text.normalize('NFKC')).toMatch(/The first.*θ.*TM Nguy/);
  expect(text).not.toContain('U+');
  for (const tex of ['\\tfrac{2}{3}', '\\sum', '\\mathbb{R}', '\\not\\le', 'e$^{x}$'])
    expect(new TextDecoder().decode(latex)).toContain(tex);
});

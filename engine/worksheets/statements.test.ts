import { describe, expect, it } from 'vitest';
import { methodCalled, METHODS, METHODS_BY_ID } from '../catalogue';
import { PAPERS } from '../catalogue/papers';
import { solve } from '../catalogue/solve';
import { withValue } from '../inputs/raw';
import { reworded } from '../method/rewording';
import { exported, generate, practiceFor } from '../testing/bound';
import { solved } from '../testing/solving';
import { Linker } from './linking';
import { withSoundStatement } from './stale-statements';
import { partsIn } from './worksheet';

const edited = (problem, path, value) => ({
  ...problem,
  inputs: withValue(problem.inputs, path, value),
});

const rateChange = {
  format: 1,
  method: 'rate-change',
  statement:
    'Losses are 7,000 on a premium of 9,000. The permissible ratio is 75%. Find the change.',
  inputs: { losses: 7000, earnedPremium: 9000, permissibleLossRatio: 0.75 },
};

const after = (problem, path, value) => reworded(problem, edited(problem, path, value));

describe('when an input is edited', () => {
  it.each([
    ['losses', 12500, 'Losses are 12,500 on a premium of 9,000. The permissible ratio is 75%.'],
    ['permissibleLossRatio', '62.5%', 'The permissible ratio is 62.5%.'],
    ['permissibleLossRatio', '75%', rateChange.statement],
  ])('the statement follows %s to %s', (path, value, statement) => {
    expect(after(rateChange, path, value).statement).toContain(statement);
    expect(after(rateChange, path, value).withdrawn).toBeUndefined();
  });

  it.each([
    ['two inputs share the figure', edited(rateChange, 'earnedPremium', 7000), 'losses', 1],
    ['an input is added', rateChange, 'fixedExpenses', 400],
    ['an input is cleared', rateChange, 'losses', null],
    ['a choice changes', edited(rateChange, 'basis', 'policy'), 'basis', 'accident'],
    [
      'the figure is not given',
      { ...rateChange, statement: 'Losses are 7/9 of 9,000.' },
      'losses',
      1,
    ],
    [
      'it is derived from',
      { ...rateChange, statement: 'Losses are 7,000, or 77.8%.' },
      'losses',
      1,
    ],
  ])('it is withdrawn, and kept, if %s', (_, problem, path, value) =>
    expect(after(problem, path, value)).toMatchObject({
      statement: undefined,
      withdrawn: problem.statement,
    }),
  );

  it.each([
    ['has no amounts', 'Find the change in rates for 2025.'],
    ['already gives the new figure', 'Losses are 8,000 on a premium of 7,000.'],
  ])('it stays if it %s', (_, statement) =>
    expect(after({ ...rateChange, statement }, 'losses', 8000).statement).toBe(statement),
  );
});

describe('a stored statement', () => {
  const sound = (problem) => withSoundStatement(methodCalled(problem.method), problem);

  const examples = METHODS.flatMap(({ description: { id, examples } }) =>
    examples.map((example) => ({ format: 1, method: id, ...example })),
  );

  it('is left alone in every example and paper', () => {
    const parts = Object.values(PAPERS).flatMap((paper) =>
      partsIn(paper).map((part) => new Linker(paper, METHODS_BY_ID).problemOf(part)),
    );
    const lost = [...examples.map(sound), ...parts].filter((each) => each.withdrawn);
    expect(lost.map(({ title }) => title)).toEqual([]);
  });

  it.each(METHODS.map(({ description }) => description.id))('is left alone in a new %s', (id) => {
    for (const kind of Object.keys(practiceFor(id).kinds))
      expect(sound(generate(id, 9001, kind)).withdrawn).toBeUndefined();
  });

  it('is withdrawn from an example or a generated problem that was edited', () => {
    const example = examples.find(({ title }) => title === 'An exponential from the mean');
    const drawn = generate('capm-margin', 5);
    for (const problem of [edited(example, 'mean', 77), edited(drawn, 'riskFreeRate', 0.0777)]) {
      expect(sound(problem)).toEqual({
        ...problem,
        statement: undefined,
        withdrawn: problem.statement,
      });
    }
  });

  it('is not printed beside the link that contradicts it', async () => {
    const source = { format: 1, method: 'chain-ladder', inputs: { triangle: [[100, 150], [200]] } };
    const links = [{ input: 'losses', from: 'a', result: 'totalUltimate' }];
    const items = [
      { id: 'a', problem: source },
      { id: 'b', problem: rateChange, links },
    ];
    const latex = new TextDecoder().decode(
      await exported({ format: 1, title: '', items }, 'tex', {}),
    );
    expect(latex).toContain('as found in 1');
    expect(latex).not.toContain('7,000');
  });
});

it('the answer states the figure that is asked for', () => {
  const problem = {
    format: 1,
    method: 'chain-ladder',
    inputs: { triangle: [[100, 150], [200]] },
    ask: ['factors.0'],
  };
  expect(solve(problem).answer).toMatch(/^The development factor .* is 1\.5\.$/);
});

describe('a rate of 100% or more', () => {
  const triangle = [[100, 150], [200]];
  it.each([
    ['chain-ladder', { triangle, discountRate: 10 }],
    ['chain-ladder', { triangle, inflation: ['10'] }],
    ['coverage', { severity: { family: 'exponential', theta: 100 }, inflation: 10 }],
  ])('is warned of in %s %j', (method, inputs) =>
    expect(solved(method, inputs).warnings.join()).toMatch(/is 10, which means 1,000%/),
  );

  it('is believed with its sign', () =>
    expect(solved('chain-ladder', { triangle, discountRate: '120%' }).warnings).toEqual([]));
});

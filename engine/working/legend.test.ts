import { describe, expect, it } from 'vitest';
import { methodCalled } from '../catalogue';
import { TEXT } from '../expression/notation';
import { run } from '../method/run';
import { spansText } from '../text/plain-text';
import { SectionWriter } from './section-writer';

function stepsOf(method, inputs, digits = 6) {
  const { work } = run(methodCalled(method), { format: 1, method, inputs });
  const sections = new SectionWriter({ notation: TEXT, digits, room: Infinity }).write(
    work.sections,
  );
  return sections.flatMap(({ blocks }) => blocks.filter(({ kind }) => kind === 'step'));
}

const legendsOf = (steps) => steps.flatMap(({ legend }) => (legend ? [spansText(legend)] : []));

describe('the legend', () => {
  it('names a table and its subscripts once, where it is first used', () => {
    const triangle = [[10, 15, 16], [12, 19], [11]];
    expect(legendsOf(stepsOf('chain-ladder', { triangle }))).toEqual([
      'C[i,j]: cumulative claims for accident year i and age j.',
    ]);
  });

  it('explains a special function, and only one that is printed', () => {
    const legends = (severity) =>
      legendsOf(stepsOf('coverage', { severity, deductible: 50 })).join();
    expect(legends({ family: 'lognormal', mu: 5, sigma: 1 })).toContain(
      'Φ: the standard normal distribution function',
    );
    expect(legends({ family: 'exponential', theta: 100 })).not.toContain('Φ');
  });
});

describe('a date', () => {
  const changes = [
    { time: '2021-10-01', change: '6%' },
    { time: '2020-07-01', change: '4%' },
  ];
  const steps = stepsOf(
    'on-level-premium',
    { firstYear: 2020, earnedPremiums: [1, 1], changes },
    4,
  );
  const lineOf = (id) => steps.find((step) => step.id === id).contents[0].stages;

  it('keeps its part of a year at four significant figures', () => {
    expect(lineOf('times').at(-1)).toBe('2020.5');
  });

  it('decides which rate change is numbered first', () => {
    expect(lineOf('levels')).toEqual(['L[0] × (1 + r[1])', '1 × (1 + 0.04)', '1.04']);
  });
});

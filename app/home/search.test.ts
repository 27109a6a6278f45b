import { expect, it } from 'vitest';
import { search } from './search';

const addresses = (query) => search(query).map(({ address }) => address);

it.each([
  ['deductible', 'fit'],
  ['IBNR', 'chain-ladder'],
  ['Buhlmann', 'empirical-bayes'],
  ['buehlmann', 'empirical-bayes'],
  ['how do I balance back', 'differentials'],
  ['frechet', 'hill'],
])('finds a method for “%s”', (query, id) => {
  expect(addresses(query)).toContain(`#/solve/${id}`);
});

it.each([
  ['mack', 'mack'],
  ['Bühlmann with two types of risk', 'bayes-discrete'],
  [
    'Losses follow a Pareto distribution with α = 3 and θ = 500. A policy has an ordinary deductible of 100. Calculate the expected cost per payment after 10% inflation.',
    'coverage',
  ],
  [
    'The number of claims is Poisson with mean 3 and each is 1, 2 or 3. Use the recursive formula to calculate the probability that aggregate claims equal 4.',
    'aggregate',
  ],
  [
    'The standard for full credibility is that the number of claims is within 5% of its mean 90% of the time. How many expected claims are needed?',
    'limited-fluctuation',
  ],
  [
    'Rates increased 8% on 1 April 2022. Policies are annual. Using the parallelogram method, calculate the 2022 earned premium at current rate level.',
    'on-level-premium',
  ],
])('puts first the method that answers “%s”', (query, id) => {
  expect(addresses(query)[0]).toBe(`#/solve/${id}`);
});

it('finds a paper, and a question in it', () => {
  expect(addresses('astam')[0]).toBe('#/solve/paper/astam');
  expect(addresses('ASTAM 5').slice(0, 5)).toEqual(
    ['q5-a', 'q5-b', 'q5-c', 'q5-d', ''].map((part) =>
      `#/solve/paper/astam/${part}`.replace(/\/$/, ''),
    ),
  );
  expect(addresses('final exam question 10(b)')[0]).toBe('#/solve/paper/final/q10-b');
});

it('finds nothing for nonsense', () => expect(search('zzzz')).toEqual([]));

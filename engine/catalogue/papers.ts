/** The worksheets that come with Workings: the numerical problems of five papers, by their examples. */
import type { RawInputs } from '../inputs/spec';
import type { Problem } from '../method/problem';
import { WORKSHEET_FORMAT } from '../worksheets/worksheet';
import type { Link, Worksheet, WorksheetItem } from '../worksheets/worksheet';
import { methodCalled } from '.';

function example(method: string, title: string): Problem {
  const found = methodCalled(method).description.examples.find((each) => each.title === title);
  if (!found) throw new Error(`${method} has no example called “${title}”`);
  return { format: 1, method, ...found };
}

const idOf = (label: string): string => `q${label.replace(/\W+/g, '-').replace(/-$/, '')}`;

function part(label: string, method: string, title: string, change: Partial<Problem> = {}) {
  return { id: idOf(label), label, problem: { ...example(method, title), ...change } };
}

/** An example with some of its inputs changed. */
const inputsOf = (method: string, title: string, change: RawInputs): RawInputs => ({
  ...example(method, title).inputs,
  ...change,
});

const link = (input: string, label: string, result: string): Link => ({
  input,
  from: idOf(label),
  result,
});

const sheet = (title: string, items: readonly WorksheetItem[]): Worksheet => ({
  format: WORKSHEET_FORMAT,
  title,
  items,
});

const astam = sheet('ASTAM, autumn 2023', [
  {
    id: 'about',
    note: 'The numerical parts of the Society of Actuaries’ exam in advanced short-term actuarial mathematics, reworded.',
  },
  part('1(a)', 'compound-moments', 'A year of dental claims'),
  part('1(c)', 'coverage', 'The deductible that offsets inflation'),
  part('1(d)', 'coverage', 'The limit that offsets inflation'),
  part('1(e)', 'discretise', 'Dental costs in hundreds'),
  part('1(f)', 'aggregate', 'Dental costs, by recursion', {
    statement:
      'Visits are Poisson with mean 1.9, and costs Pareto with α = 4 and θ = 900, each rounded to the nearest 100. Find the chance that a year’s total is 0.',
    inputs: inputsOf('aggregate', 'Dental costs, by recursion', { at: [0] }),
    ask: ['probability.0'],
  }),
  part('2', 'tail-weight', 'Pareto against Weibull'),
  part('3(a)', 'fit-summary', 'An exponential from the mean', {
    statement:
      'A thousand claims average 1,015.92. Fit an exponential by maximum likelihood. Find θ, and the greatest log-likelihood.',
    inputs: { family: 'exponential', n: 1000, mean: 1015.92 },
    ask: ['parameters.theta', 'logLikelihood'],
  }),
  part('3(b)', 'fit-summary', 'A gamma from two means', {
    statement:
      'The same thousand claims average 1,015.92, and their natural logarithms average 6.293388. For a gamma, the maximum likelihood estimate of α is 0.92463. Find that of θ, and the greatest log-likelihood.',
    inputs: { family: 'gamma', n: 1000, mean: 1015.92, meanLog: 6.293388 },
    given: { alpha: 0.92463 },
    ask: ['parameters.theta', 'logLikelihood'],
  }),
  {
    ...part('3(c)', 'model-selection', 'Exponential or gamma?', {
      statement:
        'Take the log-likelihoods of the 1,000 claims from parts (a) and (b), and the Kolmogorov-Smirnov statistics given. Does that test reject each model at 5%? Which does AIC prefer, and which SBC? Find the likelihood-ratio statistic, and say whether it rejects the exponential at 5%.',
    }),
    links: [
      link('models.0.logLikelihood', '3(a)', 'logLikelihood'),
      link('models.1.logLikelihood', '3(b)', 'logLikelihood'),
    ],
  },
  {
    ...part('3(d)', 'distribution', 'The tail of a fitted gamma', {
      statement: 'Under the gamma fitted in part (b), how likely is a claim above 6,000?',
      inputs: { severity: { family: 'gamma', alpha: 0.92463, theta: 1098.73 }, x: [6000] },
      ask: ['survival.0'],
    }),
    links: [
      link('severity.alpha', '3(b)', 'parameters.alpha'),
      link('severity.theta', '3(b)', 'parameters.theta'),
    ],
  },
  {
    // The paper's part asks about both models, and the method takes one.
    ...part('3(d), continued', 'distribution', 'The tail of a fitted gamma', {
      title: 'The tail of the fitted exponential',
      statement: 'Under the exponential fitted in part (a), how likely is a claim above 6,000?',
      inputs: { severity: { family: 'exponential', theta: 1015.92 }, x: [6000] },
      ask: ['survival.0'],
    }),
    links: [link('severity.theta', '3(a)', 'parameters.theta')],
  },
  part('4(A)', 'bayes-conjugate', 'Claims in group A'),
  part('4(B)', 'bayes-conjugate', 'Claims in group B'),
  {
    id: 'about-5',
    note: 'Question 5 is one calculation in three parts. Develop the claims $L$, bring the premiums $P$ to current rates, and then compare $(L + F)/P$, where $F$ is the fixed expenses, with the permissible ratio.',
  },
  part('5(b)', 'chain-ladder', 'Adjusting for past inflation'),
  part('5(c)', 'on-level-premium', 'Two rises in four years'),
  {
    ...part('5(d)', 'rate-change', 'With fixed expenses', {
      title: 'The rate change',
      statement:
        'Take the developed claims and the premiums at current rates from the last two parts. What change in rates brings claims and fixed expenses to the permissible share of the premium?',
    }),
    links: [link('losses', '5(b)', 'totalUltimate'), link('earnedPremium', '5(c)', 'total')],
  },
  part('6(d)', 'mack-year', 'Three ages to go', {
    statement:
      'A year stands at 2,561. The next factor is 9,580 over 8,644, with σ² = 2.5521; the two after it have σ of 0.4465 and 0.1248. Find its process variance with its square root, and its squared estimation error with its square root.',
    ask: ['processVariance', 'step:processError', 'estimationVariance', 'step:estimationError'],
  }),
]);

const finalExam = sheet('Practice for a final exam', [
  part('1', 'ilf-table', 'Four limits'),
  part('2', 'ilf-risk-charge', 'A charge on the square of the mean'),
  part('3', 'block-maxima', 'An inverse Weibull'),
  part('4', 'gev-from-exceedances', 'Two centuries of daily losses'),
  part('5', 'gpd-tail', 'Five million over five million'),
  part('6', 'gpd-tail', 'The largest possible claim'),
  part('7', 'hill-bounds', 'Which value is possible?'),
  part('8', 'stop-loss', 'Exponential claims'),
  part('9', 'aggregate', 'A table that ends in “or more”'),
  part('10(a)', 'discretise', 'An inverse Pareto, rounded'),
  part('10(b)', 'discretise', 'The same, keeping the mean'),
  part('11', 'percentile-match', 'A point on a p-p plot'),
  part('12', 'bayes-discrete', 'Safe and hazardous workplaces'),
  part('13', 'buhlmann', 'Eight years without a claim'),
  part('14', 'buhlmann', 'Part-years of cover'),
  part('15', 'normal-equations', 'A move of house'),
  part('16', 'empirical-bayes', 'Five policyholders, four years'),
  part('17', 'semiparametric', 'Counts that vary too little', {
    title: 'Three years of claim counts',
  }),
  part('18(a)', 'chain-ladder', 'Claims per unit of premium'),
  part('18(b)', 'bornhuetter-ferguson', 'A pattern from claims per unit of premium'),
  part('18(c)', 'buhlmann-straub-reserve', 'Four years, by hand'),
  part('19', 'development-correlation', 'Ages 0 and 2, per unit of premium'),
  part('20', 'calendar-year-test', 'Was 2021 unusual?'),
  part('21', 'poisson-reserve', 'From given parameters'),
  part('22', 'mack', 'Four years, by hand', {
    statement:
      'These cumulative claims are complete at age 3. For the last step, take σ² to be the least of σ₁⁴/σ₀², σ₀² and σ₁². Find the mean squared error of the total chain-ladder reserve in Mack’s model, counting both process variance and estimation error.',
    ask: ['meanSquaredError'],
  }),
  part('23', 'frequency-severity', 'Counts and payments', {
    statement:
      'The triangles are incremental, with payments in thousands. The number to be settled at a future age is the year’s ultimate number reported, times that age’s share in the chain-ladder pattern of settlement. Find it for each of the six future cells. With each age’s average payment, find the outstanding payments, in thousands.',
    ask: [
      'futureCounts.1.3',
      'futureCounts.2.2',
      'futureCounts.2.3',
      'futureCounts.3.1',
      'futureCounts.3.2',
      'futureCounts.3.3',
      'totalReserve',
    ],
  }),
  part('24', 'differentials', 'Three kinds of household'),
  part('25', 'differentials', 'A rate change before the year'),
  part('26', 'differentials', 'Town and type of home'),
]);

const credibility = sheet('Empirical Bayes credibility', [
  {
    id: 'about',
    note: 'Each of the last three parts also takes in the next question, which asks for insurer B’s premium.',
  },
  part('12.2', 'empirical-bayes', 'A negative variance estimate', {
    title: 'Credibility from a short record',
  }),
  part('12.5', 'empirical-bayes', 'Noisy groups'),
  part('12.6', 'empirical-bayes', 'Noisy groups', {
    title: 'The same groups, with two figures corrected',
    statement:
      'Two of the averages in the last part were entered wrongly. With the corrected table, find the EPV, the VHM and the second group’s premium per member again.',
    inputs: {
      values: [
        [82, 84, 100, 110],
        [92, 82, 56, 103],
      ],
      exposures: [
        [11, 8, 15, 16],
        [5, 9, 8, 11],
      ],
    },
  }),
  part('12.8', 'empirical-bayes', 'One group and a manual rate'),
  part('12.10', 'semiparametric', 'A binomial, from two figures'),
  part('12.11', 'empirical-bayes', 'Two insurers: combined'),
  part('12.13', 'empirical-bayes', 'Two insurers: household'),
  part('12.15', 'empirical-bayes', 'Two insurers: motor'),
]);

const advanced = sheet('GI ADV, spring 2015', [
  {
    id: 'about',
    note: 'The numerical parts of the Society of Actuaries’ exam in advanced topics in general insurance, reworded.',
  },
  part('1', 'excess-experience-rating', 'Six claims, ALAE pro rata'),
  part('2', 'risk-margin', 'Three sources of risk'),
  part('3', 'clark-given', 'Two Cape Cod years and one free', {
    statement:
      'An exponential curve was fitted to three years’ six increments. Its ages run from the average accident date, 6 months later than those tabled. The covariances are of the loss ratio, the youngest year’s ultimate and θ, in that order. The older two years share a loss ratio and a premium, and the youngest has its own ultimate. Find the fitted cumulative payments of the oldest year at each of its three ages, and of the youngest at its one. Then find the total reserve, the degrees of freedom for the scale, and the correlation of the loss ratio with the youngest year’s ultimate.',
    ask: [
      'fittedTriangle.0.0',
      'fittedTriangle.0.1',
      'fittedTriangle.0.2',
      'fittedTriangle.2.0',
      'totalReserve',
      'degreesOfFreedom',
      'correlations.0.1',
    ],
  }),
  part('4(b)', 'mack-year', 'A factor below 1'),
  part('5', 'risk-load', 'Two accounts at renewal'),
  part('7', 'risk-adjusted-premium', 'A negative risk-adjusted rate'),
  part('8', 'finite-cover', 'A ten per cent rate on line?'),
]);

const homework = sheet('Ratemaking homework', [
  part('1', 'rate-change', 'A new line of business'),
  part('2', 'rate-change', 'From an accident year to a policy year'),
  part('3', 'differentials', 'Three industries'),
  part('4', 'differentials', 'A rate change during the year'),
  part('5(a)', 'differentials', 'From policy counts'),
  part('5(b)', 'differentials', 'The same losses, other differentials'),
]);

export const PAPERS: Readonly<Record<string, Worksheet>> = {
  astam,
  final: finalExam,
  credibility,
  'gi-adv': advanced,
  homework,
};

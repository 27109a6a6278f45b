/** The worksheets that come with Workings: every part of five papers, as a problem or a card. */
import type { RawInputs } from '../inputs/spec';
import type { Problem } from '../method/problem';
import { WORKSHEET_FORMAT } from '../worksheets/worksheet';
import type { Link, Worksheet, WorksheetItem } from '../worksheets/worksheet';
import { methodCalled } from '.';
import { CARDS } from './cards';

function example(method: string, title: string): Problem {
  const found = methodCalled(method).description.examples.find((each) => each.title === title);
  if (!found) throw new Error(`${method} has no example called “${title}”`);
  return { format: 1, method, ...found };
}

const idOf = (label: string): string => `q${label.replace(/\W+/g, '-').replace(/-$/, '')}`;

function part(label: string, method: string, title: string, change: Partial<Problem> = {}) {
  return { id: idOf(label), label, problem: { ...example(method, title), ...change } };
}

function typed(
  label: string,
  title: string,
  statement: string,
  lines: readonly string[],
  ask: readonly string[],
): WorksheetItem {
  const inputs = { text: lines.join('\n') };
  return {
    id: idOf(label),
    label,
    problem: { format: 1, method: 'notebook', title, statement, inputs, ask },
  };
}

/** A part that is answered in words, or by a proof. */
function card(label: string, id: string): WorksheetItem {
  const found = CARDS.find((each) => each.id === id);
  if (!found) throw new Error(`There is no card called “${id}”`);
  const question = found.question.map((span) => ('tex' in span ? `$${span.tex}$` : span.text));
  return { id: `card-${idOf(label)}`, note: `Part ${label}. ${question.join('')}`, card: id };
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
    note: 'The Society of Actuaries’ exam in advanced short-term actuarial mathematics, reworded.',
  },
  part('1(a)', 'compound-moments', 'A year of dental claims'),
  card('1(b)', 'scale-family'),
  part('1(c)', 'coverage', 'The deductible that offsets inflation'),
  card('1(c)(iii)', 'deductible-behaviour'),
  part('1(d)', 'coverage', 'The limit that offsets inflation'),
  part('1(e)', 'discretise', 'Dental costs in hundreds'),
  part('1(f)', 'aggregate', 'Dental costs, by recursion', {
    statement:
      'Visits are Poisson with mean 1.9, and costs Pareto with α = 4 and θ = 900, each rounded to the nearest 100. Find the chance that a year’s total is 0.',
    inputs: inputsOf('aggregate', 'Dental costs, by recursion', { at: [0] }),
    ask: ['probability.0'],
  }),
  card('2(a)', 'heavy-line'),
  card('2(b)', 'tail-signs'),
  typed(
    '2(c)',
    'The Pareto’s mean excess and hazard rate',
    'X is Pareto, with parameters α and θ, and its mean exists. Find formulas for its mean excess over d, and for its hazard rate at x.',
    [
      'letters α, θ, d, x',
      'unknown α > 1',
      'X ~ Pareto(α, θ)',
      'excess = E[X - d | X > d]',
      'h = hazard(X, x)',
    ],
    ['excess', 'h'],
  ),
  card('2(c), from the definitions', 'pareto-mean-excess'),
  typed(
    '2(d)',
    'The Weibull’s hazard rate',
    'Y is Weibull, with parameters θ and τ. Find a formula for its hazard rate at x.',
    ['letters θ, τ, x', 'Y ~ Weibull(θ, τ)', 'h = hazard(Y, x)'],
    ['h'],
  ),
  card('2(d)(ii)', 'weibull-hazard'),
  part('2', 'tail-weight', 'Pareto against Weibull'),
  card('2(e)', 'survival-ratio'),
  card('2(f)', 'gumbel-moments'),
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
  card('3(e)', 'model-for-solvency'),
  typed(
    '4(a)',
    'The estimate of a claim’s chance',
    'Each of m policies has a claim with chance q, and n of them had one. Find a formula for the maximum likelihood estimate of q.',
    ['letters m, n', 'unknown n < m', 'I ~ Bernoulli(q)', 'fit I to [1: n, 0: m - n]'],
    ['q'],
  ),
  card('4(b)', 'beta-posterior'),
  typed(
    '4(c)',
    'The Bayes estimate as a credibility formula',
    'The prior of q is beta, with parameters 2 and β. Of m policies, n had a claim. Find formulas for the posterior mean of q, and for the weight Z that it gives to n/m.',
    [
      'letters m, n, β',
      'unknown n < m',
      'Q ~ Beta(2, β)',
      'I ~ Bernoulli(Q)',
      'estimate = E[Q | I was [1: n, 0: m - n]]',
      'Z n/m + (1 - Z) E[Q] = estimate',
    ],
    ['estimate', 'Z'],
  ),
  part('4(A)', 'bayes-conjugate', 'Claims in group A'),
  part('4(B)', 'bayes-conjugate', 'Claims in group B'),
  card('4(d)(iii)', 'prior-strength'),
  {
    id: 'about-5',
    note: 'Question 5 is one calculation in three parts. Develop the claims $L$, bring the premiums $P$ to current rates, and then compare $(L + F)/P$, where $F$ is the fixed expenses, with the permissible ratio.',
  },
  typed(
    '5(a)',
    'The oldest year, in today’s money',
    'The oldest year paid 104, 38, 17 and 5 in its four years. Inflation from each of those years to the next was 2%, 4.4%, 7.5% and 3%. Find its total in the money of the year after the last.',
    [
      'total = 5 (1 + 3%) + 17 (1 + 3%)(1 + 7.5%) + 38 (1 + 3%)(1 + 7.5%)(1 + 4.4%) + 104 (1 + 3%)(1 + 7.5%)(1 + 4.4%)(1 + 2%)',
    ],
    ['total'],
  ),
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
  card('5(e)', 'timing-of-writing'),
  typed(
    '6(a) to (c)',
    'A factor, an ultimate and a variance',
    'Three years stood at 2,846, 3,001 and 2,797, and an age later at 3,120, 3,263 and 3,197. Find that step’s chain-ladder factor and Mack’s σ². The next year stands at 2,561 before that step, and the later factors are 1.0583 and 1.0158. Find its ultimate.',
    [
      'C = [2846, 3001, 2797]',
      'D = [3120, 3263, 3197]',
      'f = sum(D)/sum(C)',
      'variance = sum(C * (D/C - f)^2)/(count(C) - 1)',
      'ultimate = 2561 * f * 1.0583 * 1.0158',
    ],
    ['f', 'variance', 'ultimate'],
  ),
  part('6(d)', 'mack-year', 'Three ages to go', {
    statement:
      'A year stands at 2,561. The next factor is 9,580 over 8,644, with σ² = 2.5521; the two after it have σ of 0.4465 and 0.1248. Find its process variance with its square root, and its squared estimation error with its square root.',
    ask: ['processVariance', 'step:processError', 'estimationVariance', 'step:estimationError'],
  }),
  card('6(d)(iii)', 'process-estimation'),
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
  card('11(b)', 'reading-pp'),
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
    note: 'From 12.11 to 12.17, each part also takes in the next question, which asks the same of insurer B.',
  },
  typed(
    '12.1',
    'A premium from known estimates',
    'An insurer’s own mean is 55.75, the collective mean is 57.9167, and the credibility is 0.5136. Find the premium.',
    ['Z = 0.5136', 'premium = Z * 55.75 + (1 - Z) * 57.9167'],
    ['premium'],
  ),
  part('12.2', 'empirical-bayes', 'A negative variance estimate', {
    title: 'Credibility from a short record',
  }),
  card('12.3', 'zero-credibility'),
  typed(
    '12.4',
    'A group’s premium',
    'A group has an exposure of 162 and a mean of 4,202.16. The collective mean is 4,063.511, and k is 149.118. Find its credibility, and its premium for 47 members.',
    ['m = 162', 'Z = m/(m + 149.118)', 'premium = 47 (Z * 4202.16 + (1 - Z) * 4063.511)'],
    ['Z', 'premium'],
  ),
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
  card('12.7', 'steadier-records'),
  part('12.8', 'empirical-bayes', 'One group and a manual rate'),
  card('12.9', 'binomial-structure'),
  part('12.10', 'semiparametric', 'A binomial, from two figures'),
  part('12.11', 'empirical-bayes', 'Two insurers: combined'),
  part('12.13', 'empirical-bayes', 'Two insurers: household'),
  part('12.15', 'empirical-bayes', 'Two insurers: motor'),
  typed(
    '12.17',
    'The portfolios, added up',
    'Rated apart, insurer A’s two portfolios have premiums of 10.171 and 103.139, and insurer B’s have 68.38 and 272.861. Rated as one, they have 112.73 and 341.82. Find how much more each insurer pays when they are rated apart.',
    ['A = 10.171 + 103.139 - 112.73', 'B = 68.38 + 272.861 - 341.82'],
    ['A', 'B'],
  ),
  card('12.19 and 12.20', 'splitting-portfolios'),
]);

const advanced = sheet('GI ADV, spring 2015', [
  {
    id: 'about',
    note: 'The Society of Actuaries’ exam in advanced topics in general insurance, reworded.',
  },
  part('1', 'excess-experience-rating', 'Six claims, ALAE pro rata'),
  card('1(b)', 'exposure-alternative'),
  card('1(c)', 'which-rate'),
  card('2(a)', 'internal-systemic'),
  part('2', 'risk-margin', 'Three sources of risk'),
  card('2(c) and (d)', 'lines-differ'),
  card('2(e)', 'systemic-changes'),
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
  card('3(e)', 'clark-covariance'),
  typed(
    '4(a)',
    'Mack’s variance from two years',
    'Two years went from 82,540 and 26,642 to 82,090 and 26,715. Find Mack’s variance parameter for that step.',
    [
      'C = [82540, 26642]',
      'D = [82090, 26715]',
      'f = sum(D)/sum(C)',
      'variance = sum(C * (D/C - f)^2)/(count(C) - 1)',
    ],
    ['variance'],
  ),
  part('4(b)', 'mack-year', 'A factor below 1'),
  card('4(c) and (d)', 'mack-weights'),
  card('4(e)', 'through-the-origin'),
  card('4(f) and (g)', 'adjusted-squares'),
  part('5', 'risk-load', 'Two accounts at renewal'),
  card('5(b), (d) and (f)', 'renewal-additivity'),
  card('6(a)', 'shifting-model'),
  card('6(b)', 'shifting-advantages'),
  part('7', 'risk-adjusted-premium', 'A negative risk-adjusted rate'),
  card('7(c)', 'riskier-losses'),
  card('7(d)', 'capm-risk'),
  part('8', 'finite-cover', 'A ten per cent rate on line?'),
  card('8(e)', 'finite-counterproposal'),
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

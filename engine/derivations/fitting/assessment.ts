/** What follows any estimate of a severity: its log-likelihood, its tests and its plots. */
import { familyName, letters, type Family } from '../../distributions';
import { algebra, concerning, listOf, prose, refuse, tex, Variable } from '../../working';
import type { List, Quantity, Sentence, Work } from '../../working';
import { empiricalOf } from './empirical';
import * as charts from './fit-charts';
import { andersonDarling, chiSquare, kolmogorovSmirnov } from './goodness-of-fit';
import type { Level, Test } from './goodness-of-fit';
import { groupProbability, logLikelihoodOf } from './likelihood';
import type { Estimated, Fitted } from './model';
import { unsorted, type Observations } from './observations';
import { scoresOf } from './scores';

const X = new Variable('x');

export function stateFamily(work: Work, family: Family, why?: string): void {
  const general = family.with(letters(family));
  work.algebra('model', {
    title: `The ${familyName(family)} distribution`,
    why,
    gist: 1,
    supports: [
      ...Object.keys(family.parameters),
      'modelCdf',
      'groupProbabilities',
      'logLikelihood',
    ],
    lines: [algebra`f(x) = ${general.density(X)}`, algebra`S(x) = ${general.survival(X)}`],
  });
}

export function assess(work: Work, estimated: Estimated<Family>, data: Observations, level: Level) {
  const severity = estimated.family.with(estimated.parameters);
  const { groups } = data;

  work.section('Log-likelihood and scores');
  const probabilities =
    groups &&
    work.list('groupProbabilities', groups.axis, {
      title: 'Chance of each group',
      column: 'Probability',
      symbol: 'p_{#}',
      worked: [Math.min(2, groups.axis.count)],
      is: (j) => groupProbability(severity, groups, j),
    });
  const logLikelihood = work.step('logLikelihood', {
    title: 'Log-likelihood of the fitted model',
    symbol: tex`\ell`,
    is: logLikelihoodOf(severity, unsorted(data), probabilities),
  });
  const scores = scoresOf(work, logLikelihood, estimated.free.length, data.n);

  work.section('Goodness of fit');
  const deductible = lowestDeductible(data);
  const reported =
    deductible &&
    work.step('reported', {
      title: 'Chance that a loss is reported',
      symbol: 'S(d)',
      why: 'The model is compared with the claims only above the deductible.',
      is: severity.survival(deductible),
    });
  const fitted: Fitted = { ...estimated, severity, data, reported };
  const { tests, evidence } = testFit(work, fitted, level, probabilities);
  work.chart(() => charts.probabilityPlot(fitted, evidence()));
  work.chart(() => charts.quantilePlot(fitted, evidence()));
  work.chart(() => charts.differencePlot(fitted, evidence()));
  work.chart(() => charts.densityPlot(fitted, evidence(), deductible?.value ?? -Infinity));

  const byTest = Object.entries(tests);
  return {
    fitted,
    verdicts: verdictsInWords(Object.values(tests), level, estimated.free.length > 0),
    results: {
      logLikelihood,
      ...scores,
      ...Object.fromEntries(byTest.map(([name, test]) => [name, test.statistic])),
      tests: Object.fromEntries(
        byTest.map(([name, test]) => [name, test.verdict && { ...test.verdict }]),
      ),
    },
  };
}

function lowestDeductible({ truncation, deductibles, n }: Observations): Quantity | undefined {
  if (!deductibles || deductibles.claims.length < n.value) return truncation;
  const { values, claims } = deductibles;
  return values.quantity(claims.reduce((a, b) => (values.value(b) < values.value(a) ? b : a)));
}

function testFit(work: Work, fitted: Fitted, level: Level, probabilities?: List) {
  const { groups, exact, n } = fitted.data;
  const tests: Record<string, Test> = {};
  if (groups && probabilities) {
    tests.chiSquare = chiSquare(
      work,
      { ...groups, probabilities, n, reported: fitted.reported },
      fitted.free.length,
      level,
    );
    return { tests, evidence: () => charts.evidenceOfGroups(groups, n.value) };
  }
  const empirical = empiricalOf(
    work,
    fitted.data,
    exact ?? refuse('sample', 'Fill in the claims.'),
  );
  tests.kolmogorovSmirnov = kolmogorovSmirnov(work, fitted, empirical, level);
  if (empirical.regular)
    tests.andersonDarling = andersonDarling(work, fitted, empirical.claims, level);
  return { tests, evidence: () => charts.evidenceOfClaims(empirical, n.value) };
}

export function verdictsInWords(
  tests: readonly Test[],
  level: Level,
  estimated: boolean,
): Sentence | undefined {
  const judged = tests.filter((test) => test.verdict);
  const rejecting = judged.filter((test) => test.verdict?.rejected.is);
  if (judged.length === 0) return undefined;
  const named = (some: readonly Test[]) =>
    prose`the ${listOf(some.map((test) => test.name))} ${some.length > 1 ? 'tests' : 'test'}`;
  const about = concerning(...judged.map((test) => test.verdict?.rejected));
  if (rejecting.length > 0)
    return prose`${about}At the ${level * 100}% level it is rejected by ${named(rejecting)}.`;
  const lenient =
    estimated &&
    judged.length > 1 &&
    ', though both are lenient when the parameters come from the same claims';
  return prose`${about}At the ${level * 100}% level it passes ${named(judged)}${lenient}.`;
}

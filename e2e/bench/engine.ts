/** The built package's own entry, against R on the same work. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { TEX } from '../../engine/expression/notation';
import { madeTriangle, madeWeibull } from '../support/data';
import { engine } from '../support/engine';
import { expect, test } from '../support/workbench';
import { figure, median, record, timesOf } from './table';

const { generate, mark, METHODS, schemeOf } = engine;

/** The median of five warm runs in R, in ms. Undefined if R or the package is missing. */
function inR(library, setup, work, input = []) {
  const script = `suppressMessages(library(${library})); ${setup}
    once <- function() system.time(suppressWarnings(${work}))[["elapsed"]]
    invisible(once()); cat(1000 * median(replicate(5, once())))`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script], { input: input.join('\n') });
  return status === 0 ? Number(stdout) : undefined;
}

const triangle = madeTriangle(10);

const WORKS = {
  'Mack, 10×10': {
    problem: () => ['mack', { triangle }],
    runs: 1000,
    peer: ['ChainLadder', 11, 10],
  },
  'Bootstrap, 10×10, 10,000 simulations': {
    problem: () => ['odp-bootstrap', { triangle, simulations: 10_000 }],
    runs: 30,
    peer: ['ChainLadder', 755, 10],
  },
  'Clark, LDF form, 10×10': {
    problem: () => ['clark', { triangle, curve: 'loglogistic' }],
    runs: 200,
    peer: ['ChainLadder', 63, 5],
  },
  'Weibull fit, 100,000 claims': {
    problem: () => ['fit', { family: 'weibull', sample: madeWeibull(1e5) }],
    runs: 30,
    peer: ['fitdistrplus', 589, 10],
    measure: ({ sample }) =>
      inR('fitdistrplus', 'x <- scan("stdin", quiet = TRUE)', 'fitdist(x, "weibull")', sample),
  },
  'Compound Poisson, 16,384 points': {
    problem: () => [
      'aggregate',
      {
        frequency: { family: 'poisson', lambda: 100 },
        severity: { family: 'lognormal', mu: 7, sigma: 1.2 },
        span: 50,
        at: [16_383 * 50],
      },
    ],
    runs: 30,
    peer: ['actuar', 738, 20],
    measure: () =>
      inR(
        'actuar',
        'f <- discretize(plnorm(x, 7, 1.2), 0, 16384 * 50, 50, method = "rounding")',
        'aggregateDist("recursive", model.freq = "poisson", model.sev = f, lambda = 100, x.scale = 50, maxit = 16384)',
      ),
  },
};

export function benchEngine() {
  for (const [work, { problem, runs, peer, measure }] of Object.entries(WORKS)) {
    test(work, async () => {
      const { solve } = await import(pathToFileURL('dist/cli/engine.js'));
      const [method, inputs] = problem();
      expect(solve({ format: 1, method, inputs }).error).toBeUndefined();
      const ours = median(timesOf(runs, () => solve({ format: 1, method, inputs })));

      const [name, stated, aim] = peer;
      const measured = measure?.(inputs);
      const theirs = measured ?? stated;
      const source = `${name} ${figure(theirs, 'ms')}, ${measured ? 'this run' : 'stated'}`;
      record(work, figure(ours, 'ms'), `${(theirs / ours).toFixed(1)}× ${source}`, `${aim}×`);
    });
  }

  test('the notebook', async () => {
    const { solve } = await import(pathToFileURL('dist/cli/engine.js'));
    // The independent cases, where they have been laid beside the project, and otherwise our own.
    const file = [
      '../shared/next/notebook-probability.json',
      'engine/testing/cases/notebook.json',
    ].find(existsSync);
    const read = JSON.parse(readFileSync(file, 'utf8'));
    // Each text is new by a space, so that no reading is taken from the cache.
    let spaces = '';
    const timed = ({ problem }) =>
      median(
        timesOf(5, () =>
          solve({ ...problem, inputs: { text: problem.inputs.text + (spaces += ' ') } }),
        ),
      );
    const cases = read.cases ?? read;
    cases.forEach(timed);
    const times = cases.map(timed).sort((a, b) => a - b);
    record(
      `Notebook, the median of ${times.length} cases`,
      figure(median(times), 'ms'),
      '',
      '5 ms',
    );
    record(
      'Notebook, 95th percentile',
      figure(times[Math.floor(0.95 * times.length)], 'ms'),
      '',
      '50 ms',
    );
    const text = `X ~ Weibull(θ, τ)\nfit X to [${madeWeibull(1e5).join(', ')}]`;
    const fit = { problem: { format: 1, method: 'notebook', inputs: { text } } };
    expect(solve(fit.problem).error).toBeUndefined();
    timed(fit);
    record('Notebook, a Weibull fit to 100,000 claims', figure(timed(fit), 'ms'));
    record('Notebook, the slowest', figure(times.at(-1), 'ms'), '', '1,000 ms');
  });

  // An answer that nothing explains is the slowest to mark, since every slip is tried.
  test('marking', () => {
    const display = { notation: TEX, digits: 6, room: 72 };
    const medians = METHODS.flatMap(({ description: { id: method }, practice: { kinds } }) =>
      Object.keys(kinds).flatMap((_, at) => {
        const problem = generate(method, at + 1);
        const scheme = schemeOf(problem);
        const responses = problem.ask
          .filter((name) => typeof scheme.find(name) === 'object')
          .map((name) => ({ name, text: (1.137 * scheme.find(name).value).toPrecision(4) }));
        const times = timesOf(3, () => mark(schemeOf(problem), responses, display));
        return responses.length > 0 ? [median(times)] : [];
      }),
    );
    record('Marking, the median kind of question', figure(median(medians), 'ms'));
    record('Marking, the slowest kind', figure(Math.max(...medians), 'ms'), '', '100 ms');
  });
}

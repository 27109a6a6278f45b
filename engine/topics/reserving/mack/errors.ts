/** Standard errors from the two variances, and an interval from those. */
import { estimationVariances } from '../../../derivations/reserving/mack-variance';
import { typicalYear } from '../../../derivations/reserving/projection';
import type { RunOff } from '../../../derivations/reserving/run-off';
import { formula, tex, type List, type Quantity, type Work } from '../../../working';

interface Variances {
  readonly process: List;
  readonly totalProcess: Quantity;
  readonly estimation: ReturnType<typeof estimationVariances>;
}

export function errorsOf(
  work: Work,
  runOff: RunOff,
  { process, totalProcess, estimation }: Variances,
) {
  const standardErrors = work.list('standardErrors', runOff.years, {
    title: 'Standard error of each year’s reserve',
    name: 'Standard error',
    column: 'Standard error',
    symbol: tex`\mathrm{se}_{#}`,
    worked: [typicalYear(runOff)],
    is: (i) => formula`sqrt(${process.at(i)} + ${estimation.byYear.at(i)})`,
    mistake: {
      message:
        'Two standard deviations have been added. Add the variances, and then take the root.',
      is: ({ i }) => formula`sqrt(${process.at(i)}) + sqrt(${estimation.byYear.at(i)})`,
    },
  });
  const meanSquaredError = work.step('meanSquaredError', {
    title: 'Mean squared error of the total',
    symbol: tex`\mathrm{MSE}`,
    is: formula`${totalProcess} + ${estimation.total}`,
    mistake: {
      message: 'The estimation error has been left out. Add it to the process variance.',
      is: () => totalProcess,
    },
  });
  const standardError = work.step('totalStandardError', {
    title: 'Standard error of the total',
    symbol: tex`\mathrm{se}`,
    is: formula`sqrt(${meanSquaredError})`,
  });
  return { standardErrors, meanSquaredError, standardError };
}

export function lognormalInterval(
  work: Work,
  reserve: Quantity,
  standardError: Quantity,
  z: Quantity,
) {
  const s = work.step('lognormalSigma', {
    title: 'Lognormal with the same mean and standard error',
    symbol: 's',
    why: 'Outstanding claims are skewed, so Mack suggests this in place of the normal.',
    is: formula`sqrt(ln(1 + (${standardError} / ${reserve})^2))`,
  });
  return {
    lower: work.step('lognormalLower', {
      title: 'Lognormal lower limit',
      symbol: tex`\tilde R_{\text{lower}}`,
      is: formula`${reserve} * exp(-${z} * ${s} - ${s}^2 / 2)`,
    }),
    upper: work.step('lognormalUpper', {
      title: 'Lognormal upper limit',
      symbol: tex`\tilde R_{\text{upper}}`,
      is: formula`${reserve} * exp(${z} * ${s} - ${s}^2 / 2)`,
    }),
  };
}

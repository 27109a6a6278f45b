import { sampleField } from '../../../derivations/common/sample';
import { extremeFitFields, fitExtremes } from '../../../derivations/extremes/extreme-fit';
import { meanExcessPlot } from '../../../derivations/extremes/mean-excess-plot';
import {
  RETURN_LEVEL,
  returnLevelChart,
  returnLevelOf,
  returnPeriodField,
} from '../../../derivations/extremes/return-levels';
import { stateFamily } from '../../../derivations/fitting/assessment';
import { estimatesInWords } from '../../../derivations/fitting/model';
import { observeSample } from '../../../derivations/fitting/observations';
import { deltaMethod, marginOf } from '../../../derivations/fitting/precision';
import { curveOf } from '../../../derivations/models/curves';
import { handOnSeverity } from '../../../derivations/models/handing-on';
import type { Distribution } from '../../../distributions';
import { gev } from '../../../distributions/families/gev';
import { defineMethod } from '../../../method/method';
import { formula, percent, prose, thinned } from '../../../working';
import { examples } from './examples';

export default defineMethod({
  id: 'gev-fit',
  title: 'Fit a GEV to block maxima',
  topic: 'extremes',
  position: 3,
  summary: 'Maximum likelihood on yearly maxima, with return levels and their intervals.',
  conventions:
    'Tests and standard errors are those of any fitted severity. The return level’s error is by the delta method.',
  keywords: [
    'generalized extreme value',
    'annual maxima',
    'Gumbel',
    'return period',
    'return level plot',
    'MLE',
  ],
  inputs: {
    sample: sampleField('The largest of each year, or of each other block.', { signed: true }),
    returnPeriod: returnPeriodField('In blocks.').optional().shown(),
    ...extremeFitFields,
  },
  examples,

  solve(work, inputs) {
    const { returnPeriod, confidence } = inputs;
    work.section('The maxima and the model');
    const called = { one: 'Maximum', several: 'Maxima' };
    const data = { ...observeSample(work, inputs.sample), called };
    stateFamily(
      work,
      gev,
      'Maxima of large blocks tend to this family, whatever the losses within them.',
    );
    const { fitted, precision, verdicts, shape, results } = fitExtremes(work, gev, data, inputs);

    work.section('The return level');
    const level =
      returnPeriod &&
      deltaMethod(
        work,
        fitted,
        {
          id: 'returnLevel',
          ...RETURN_LEVEL,
          of: (at) => returnLevelOf(at, returnPeriod),
          mistake: {
            message:
              'The level that is not reached with probability $1/T$ has been found. Use the probability $1 - 1/T$.',
            is: () => fitted.severity.quantile(formula`1 / ${returnPeriod}`),
          },
        },
        precision,
      );

    const { severity } = fitted;
    const { exact, n } = data;
    const once = (period: number) => (at: Distribution) => returnLevelOf(at, period);
    work.chart(() =>
      returnLevelChart({
        unit: 'blocks',
        levelAt: (period) => once(period)(severity),
        marginAt: precision && ((period) => marginOf(fitted, precision, once(period))),
        observed: thinned(1, n.value).map((j) => [
          (n.value + 1) / (n.value + 1 - j),
          exact.value(j),
        ]),
        asked: returnPeriod?.value,
      }),
    );
    work.chart(() =>
      meanExcessPlot(exact, (from, to) => curveOf((x) => severity.meanExcess(x), [from, to])),
    );

    handOnSeverity(work, gev, fitted.parameters);
    const { value: returnLevel, ...returnLevelPrecision } = level ?? {};
    work.conclude(
      prose`The fitted GEV has ${estimatesInWords(fitted)}.
        ${level && prose`The ${returnPeriod}-block return level is ${level.value}.`}`,
      prose`${level && 'lower' in level && prose`Its ${percent(confidence)} interval runs from ${level.lower} to ${level.upper}.`}
        ${shape} ${verdicts}`,
    );
    return { ...results, returnLevel, returnLevelPrecision: level && returnLevelPrecision };
  },
});

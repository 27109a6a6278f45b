import { describeFrequency } from '../../../derivations/losses/describe-frequency';
import { describeSeverity } from '../../../derivations/losses/describe-severity';
import { frequencyField } from '../../../derivations/models/frequency-input';
import { levelsField, requireFew } from '../../../derivations/models/risk-measures';
import { severityField, tableSpanField } from '../../../derivations/models/severity-input';
import { COUNT_FAMILIES, SEVERITY_FAMILIES } from '../../../distributions';
import { list } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { refuse } from '../../../working';
import { examples } from './examples';

export default defineMethod({
  id: 'distribution',
  title: 'Properties of a distribution',
  topic: 'losses',
  position: 1,
  summary:
    'Moments, probabilities, hazard, limited means, mean excess, VaR and TVaR of a loss or a count.',
  conventions:
    'Survival is computed directly, never as 1 − F. A moment that does not exist is infinite, and a limited moment with no closed form is integrated numerically.',
  keywords: [
    'expected shortfall',
    'density',
    'survival',
    'skewness',
    'quantile',
    'percentile',
    'value at risk',
    'mixture',
    'spliced',
    'zero-modified',
    'zero-truncated',
    ...[...SEVERITY_FAMILIES, ...COUNT_FAMILIES].map(({ title }) => title),
  ],
  inputs: {
    severity: severityField.optional(),
    frequency: frequencyField.optional(),
    span: tableSpanField,
    x: list(
      { title: 'Point', letter: 'i', first: 1, namedBy: 'value' },
      {
        label: 'Values',
        meaning: 'the values asked about',
        symbol: 'x_{#}',
        hint: 'At which to evaluate its functions.',
      },
    ).optional(),
    p: levelsField,
  },
  alternatives: [['severity', 'frequency']],
  examples,

  solve(work, { severity, frequency, x, p }) {
    [x, p].forEach(requireFew);
    work.section('The distribution');
    if (severity) return describeSeverity(work, severity(work).severity, x, p);
    return describeFrequency(
      work,
      frequency?.(work) ?? refuse('severity', 'Choose a distribution.'),
      x,
      p,
    );
  },
});

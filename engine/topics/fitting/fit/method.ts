import { confidenceField } from '../../../derivations/common/interval';
import { assess, stateFamily } from '../../../derivations/fitting/assessment';
import { levelField } from '../../../derivations/fitting/goodness-of-fit';
import { implicationsOf, tailAtField } from '../../../derivations/fitting/implications';
import { maximumLikelihood } from '../../../derivations/fitting/maximum-likelihood';
import { estimatesInWords, freeParameters } from '../../../derivations/fitting/model';
import { observationFields, observe } from '../../../derivations/fitting/observations';
import { precisionOfFit } from '../../../derivations/fitting/precision';
import { compareFamilies } from '../../../derivations/fitting/scores';
import { checkClaims, checkSupport } from '../../../derivations/fitting/support';
import { handOnSeverity } from '../../../derivations/models/handing-on';
import { fixedField, severityFamilyField } from '../../../derivations/models/parameters';
import { familyName, SEVERITY_FAMILIES } from '../../../distributions';
import { choice, flag } from '../../../inputs';
import { defineMethod } from '../../../method/method';
import { prose } from '../../../working';
import { examples } from './examples';
import { methodOfMoments } from './method-of-moments';

export default defineMethod({
  id: 'fit',
  title: 'Fit a severity distribution',
  topic: 'fitting',
  position: 1,
  summary:
    'Maximum likelihood or moments on complete, censored, truncated or grouped claims, with tests and plots.',
  conventions:
    'All amounts are from the ground up. AIC is ℓ − r and SBC is ℓ − (r/2) ln n, so larger is better; their deviance forms are −2 times those. The information is the observed one. Critical values are the large-sample ones for a fully specified model. At 1%, Anderson-Darling’s is the textbook’s 3.857, not the exact 3.878. With mixed deductibles or limits the empirical function is Kaplan-Meier’s, and there is no verdict. The method of moments needs complete claims, and its variance divides by n. Where the likelihood has no maximum, the fit is refused.',
  keywords: [
    ...[
      'MLE',
      'deductible',
      'policy limit',
      'p-p plot',
      'q-q plot',
      'AIC',
      'BIC',
      'SBC',
      'delta method',
    ],
    ...['Kolmogorov-Smirnov', 'Anderson-Darling', 'chi-square', 'goodness of fit', 'information'],
    ...SEVERITY_FAMILIES.map((family) => family.title),
  ],
  inputs: {
    family: severityFamilyField,
    ...observationFields,
    fixed: fixedField(SEVERITY_FAMILIES),
    estimator: choice({ label: 'Estimator' }, [
      { value: 'maximum-likelihood', label: 'Maximum likelihood' },
      { value: 'moments', label: 'Method of moments' },
    ]).withDefault('maximum-likelihood'),
    tailAt: tailAtField,
    significance: levelField,
    confidence: confidenceField,
    compare: flag({ label: 'Compare all the families' }).withDefault(false).shown(),
  },
  alternatives: [['sample', 'groups', 'claims']],
  examples,

  solve(work, inputs) {
    const { family, fixed, tailAt } = inputs;
    const free = freeParameters(family, fixed);
    const byLikelihood = inputs.estimator === 'maximum-likelihood';

    work.section('The claims and the model');
    const data = observe(work, inputs);
    checkClaims(family, data, fixed);
    stateFamily(work, family);

    work.section(byLikelihood ? 'Maximum likelihood' : 'Method of moments');
    const parameters = (byLikelihood ? maximumLikelihood : methodOfMoments)(
      work,
      family,
      data,
      fixed,
    );
    checkSupport(family, data, parameters);
    const { fitted, verdicts, results } = assess(
      work,
      { family, parameters, free },
      data,
      inputs.significance,
    );

    work.section('Precision of the estimates');
    const precision = byLikelihood ? precisionOfFit(work, fitted, inputs.confidence) : undefined;

    const { mean, tail } = implicationsOf(work, fitted, precision, tailAt);

    work.section('The families side by side');
    const comparison = inputs.compare ? compareFamilies(work, data) : undefined;

    handOnSeverity(work, family, parameters);
    work.conclude(
      prose`The fitted ${familyName(family)} distribution has ${estimatesInWords(fitted)}.`,
      prose`Its log-likelihood is ${results.logLikelihood}. ${verdicts}
        ${tail && prose`A loss exceeds ${tailAt} with probability ${tail.value}.`} ${comparison?.preference}`,
    );
    return {
      parameters,
      ...results,
      ...precision?.results,
      mean,
      tailProbability: tail,
      comparison: comparison?.results,
    };
  },
});

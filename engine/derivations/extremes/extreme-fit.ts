/** Maximum likelihood for the GEV or the GPD, with its tests and its precision. */
import type { Family } from '../../distributions';
import { tex, type Quantity, type Work } from '../../working';
import { confidenceField } from '../common/interval';
import { assess } from '../fitting/assessment';
import { levelField, type Level } from '../fitting/goodness-of-fit';
import { maximumLikelihood } from '../fitting/maximum-likelihood';
import { freeParameters, type Estimates } from '../fitting/model';
import type { Observations } from '../fitting/observations';
import { precisionOfFit } from '../fitting/precision';
import { checkClaims } from '../fitting/support';
import { IRREGULAR_SHAPE, shapeField, shapeInWords } from './shape';

export const extremeFitFields = {
  xi: shapeField('Fixed ξ').optional(),
  significance: levelField,
  confidence: confidenceField,
};

interface Choices {
  readonly xi?: Quantity;
  readonly significance: Level;
  readonly confidence: Quantity;
}

export function fitExtremes(work: Work, family: Family, data: Observations, choices: Choices) {
  const fixed: Estimates = choices.xi ? { xi: choices.xi } : {};
  checkClaims(family, data, fixed);

  work.section('Maximum likelihood');
  const parameters = maximumLikelihood(work, family, data, fixed);
  const estimated = { family, parameters, free: freeParameters(family, fixed) };
  const { fitted, verdicts, results } = assess(work, estimated, data, choices.significance);

  work.section('Precision of the estimates');
  if ((parameters.xi?.value ?? 0) <= IRREGULAR_SHAPE) {
    work.warn(
      'With ξ at or below −0.5 the usual theory fails, so the standard errors are not to be trusted.',
    );
    work.note(tex`The estimates are asymptotically normal only for $\xi > -0.5$.`);
  }
  const precision = precisionOfFit(work, fitted, choices.confidence);
  return {
    fitted,
    precision,
    verdicts,
    shape: shapeInWords(precision?.results.intervals.xi, choices.confidence),
    results: { ...parameters, ...results, ...precision?.results },
  };
}

import type { Estimated } from '../../../derivations/fitting/model';
import type { ParameterValues } from '../../../distributions';
import { curve, evaluate, lineSeries, type Chart, type Operand } from '../../../working';

const ERRORS_SHOWN = 3.5;

/** The log-likelihood along one parameter, with the others held at their estimates. */
export function likelihoodChart(
  { family, parameters }: Estimated,
  name: string,
  information: number,
  logLikelihood: (parameters: ParameterValues) => Operand,
): Chart {
  const estimate = parameters[name]?.value ?? NaN;
  const { letter = name, range } = family.parameters[name] ?? {};
  const reach = ERRORS_SHOWN / Math.sqrt(information);
  const from = range ? estimate - reach : Math.max(estimate - reach, estimate / 4);
  const at = (value: number) => evaluate(logLikelihood({ ...parameters, [name]: value }));
  return {
    title: `Log-likelihood in ${letter}`,
    description: `The log-likelihood as ${letter} alone moves. The sharper its peak, the more precise the estimate.`,
    x: { title: letter },
    y: { title: 'Log-likelihood' },
    series: [lineSeries('Log-likelihood', curve(at, from, estimate + reach, 80))],
    marker: { x: estimate, label: 'Estimate' },
  };
}

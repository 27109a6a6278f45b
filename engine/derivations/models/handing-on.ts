/** A fitted distribution, offered to the methods that take one. */
import type { Parametric } from '../../distributions';
import type { Work } from '../../working';
import type { Values } from './parameters';

const FIGURES = 10;

export const roundedForInput = (values: Values): Record<string, number> =>
  Object.fromEntries(
    Object.entries(values).map(([name, { value }]) => [name, Number(value.toPrecision(FIGURES))]),
  );

const asInput = (family: Parametric, values: Values) => ({
  family: family.id,
  ...roundedForInput(values),
});

/** Amounts that suited another distribution would mean nothing for this one, so they are emptied. */
export function handOnSeverity(work: Work, family: Parametric, parameters: Values): void {
  const severity = asInput(family, parameters);
  const terms = {
    deductible: null,
    maxCoveredLoss: null,
    policyLimit: null,
    inflation: null,
    coinsurance: null,
    franchise: null,
  };
  work.handOn({ label: 'Coverage', method: 'coverage', inputs: { severity, ...terms } });
  work.handOn({
    label: 'Aggregate losses',
    method: 'aggregate',
    inputs: { severity, span: null, at: null, p: [0.95, 0.99] },
  });
  work.handOn({
    label: 'Its properties',
    method: 'distribution',
    inputs: { severity, frequency: null, x: null },
  });
}

export function handOnFrequency(work: Work, family: Parametric, parameters: Values): void {
  const frequency = asInput(family, parameters);
  work.handOn({ label: 'Coverage', method: 'coverage', inputs: { frequency } });
  work.handOn({ label: 'Aggregate losses', method: 'aggregate', inputs: { frequency } });
}

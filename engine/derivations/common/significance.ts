import { probability } from '../../inputs';
import { percent, prose, type Quantity, type Sentence } from '../../working';

export const significanceField = probability({
  label: 'Significance level',
  symbol: '\\alpha',
}).withDefault('5%');

export const isSignificant = (pValue: Quantity, level: Quantity): boolean =>
  pValue.value < level.value;

export const verdictOn = (pValue: Quantity, level: Quantity): Sentence =>
  prose`${isSignificant(pValue, level) ? 'significant' : 'not significant'} at the ${percent(level)} level`;

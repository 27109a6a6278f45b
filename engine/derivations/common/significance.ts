import { probability } from '../../inputs';
import { capitalised } from '../../text/names';
import { percent, prose, verdict, type Quantity, type Sentence } from '../../working';

export const significanceField = probability({
  label: 'Significance level',
  symbol: '\\alpha',
}).withDefault('5%');

export const isSignificant = (pValue: Quantity, level: Quantity): boolean =>
  pValue.value < level.value;

export const verdictOn = (pValue: Quantity, level: Quantity): Sentence =>
  prose`${isSignificant(pValue, level) ? 'significant' : 'not significant'} at the ${percent(level)} level`;

export const significanceOf = (effect: string, pValue: Quantity, level: Quantity) =>
  verdict({
    name: `Is ${effect} significant?`,
    is: isSignificant(pValue, level),
    says: prose`${capitalised(effect)} is ${verdictOn(pValue, level)}.`,
    from: [pValue],
  });

/** What each built-in word does. */
import { fail } from '../syntax/fault';
import { nearest } from '../syntax/names';
import { distributionCalled, functionCalled, WORDS } from '../syntax/vocabulary';
import { CALCULUS } from './calculus';
import type { Handler } from './context';
import { COPIES } from './copies';
import { familyCalled, familyVariable, momentsVariable, zeroModifiedVariable } from './families';
import { ARITHMETIC } from './functions';
import { LIST_FUNCTIONS } from './lists';
import { typedFormOf } from './program';
import { partedAtBar, QUESTIONS } from './questions';
import { discreteUniform, empirical, weighted } from './tables';
import { typedVariable } from './typed-forms';
import { ASSESSING } from './assessing';
import { CREDIBILITY } from './credibility';
import { byRiskSets, kernel } from './smoothed';

const FUNCTIONS = {
  ...ARITHMETIC,
  ...LIST_FUNCTIONS,
  ...CALCULUS,
  ...QUESTIONS,
  ...COPIES,
  ...CREDIBILITY,
  ...ASSESSING,
};

const DISTRIBUTIONS: Readonly<Record<string, Handler>> = {
  Moments: (call, context, symbol = 'X') => momentsVariable(call, context, symbol),
  ZeroModified: (call, context, symbol = 'N') => zeroModifiedVariable(call, context, symbol, false),
  ZeroTruncated: (call, context, symbol = 'N') => zeroModifiedVariable(call, context, symbol, true),
  Discrete: weighted,
  Mixture: weighted,
  DiscreteUniform: discreteUniform,
  Empirical: empirical,
  KaplanMeier: byRiskSets(true),
  NelsonAalen: byRiskSets(false),
  Kernel: kernel,
};

export const distribution: Handler = (call, context, symbol) => {
  const word = distributionCalled(call.name);
  if (!word) {
    const meant = nearest(
      call.name,
      WORDS.map(({ name }) => name),
    );
    const cause = meant ? `did you mean ${meant}?` : 'no function or distribution has this name.';
    fail({ ...call, to: call.from + call.name.length }, `${call.name}: ${cause}`, meant);
  }
  const name = symbol ?? `\\mathrm{${word.name}}`;
  if (familyCalled(word)) return familyVariable(call, context, name);
  return (
    DISTRIBUTIONS[word.name]?.(call, context, name) ?? typedVariable(call, context, word.name, name)
  );
};

export const builtIn: Handler = (call, context, symbol) => {
  // After Var's bar, a comma parts conditions.
  const count =
    /^var$/i.test(call.name) && call.name !== 'VaR'
      ? partedAtBar(call, 1)[0].length
      : call.operands.length;
  const name = call.name === 'VaR' ? 'VaR' : functionCalled(call.name, count);
  const handler = name && !typedFormOf(call) ? FUNCTIONS[name] : undefined;
  return (handler ?? distribution)(call, context, symbol);
};

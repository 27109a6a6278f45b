/** Letters and phrases that several rules share. */
import { familyName } from '../../distributions';
import { isLiteral } from '../../expression/expression';
import { symbolOf } from '../../expression/symbols';
import { algebra, withNumbers, type AlgebraLine, type Expression } from '../../working';
import { labelOf, texOf, withLabels } from '../model/labels';
import { lettersBehind, lineageOf, mapLaw, RandomVariable, type LawOf } from '../model/variable';
import { referencesIn } from '../planner/plan';

const ORDINALS = ['Mean', 'Second moment', 'Third moment', 'Fourth moment'];

export function momentTitle(order: number, isLimited = false): string {
  const title = ORDINALS[order - 1] ?? 'Moment';
  if (!isLimited) return title;
  return order === 1 ? 'Limited expected value' : `Limited ${title.toLowerCase()}`;
}

export function nameOfFamily({ family, p0 }: LawOf<'family'>): string {
  return `${p0 ? `zero-${isLiteral(p0, 0) ? 'truncated' : 'modified'} ` : ''}${familyName(family)}`;
}

export function familyLine(symbol: string, { family, parameters }: LawOf<'family'>): AlgebraLine {
  const values = Object.entries(family.parameters).flatMap(([name, parameter], at) => [
    `${at > 0 ? ',\\ ' : ''}${parameter.symbol} = `,
    withNumbers(withLabels(parameters[name] as Expression)),
  ]);
  return { pieces: [...algebra`${symbol} \sim \text{${family.title}}(`.pieces, ...values, ')'] };
}

/** As it would stand in a product. */
export function factorTex(node: Expression): string {
  const isBare = node.kind === 'variable' || labelOf(node) !== undefined;
  return isBare ? texOf(node) : `\\left(${texOf(node)}\\right)`;
}

function symbolsIn(whole: Expression): Set<string> {
  const parts = [whole];
  for (const { law } of lineageOf(whole)) mapLaw(law, (part) => (parts.push(part), part));
  const named = parts
    .flatMap(referencesIn)
    .flatMap((each) => (each.kind === 'reference' ? symbolOf(each.table) : []));
  return new Set([...named, ...lettersBehind(whole).map(({ symbol }) => symbol)]);
}

/** A letter for the values of something, which the formula does not already use. */
export function letterFor(subject: Expression, whole: Expression, isWhole = false): string {
  const isTyped = subject instanceof RandomVariable && subject.law.kind === 'typed';
  const own = isTyped ? subject.law.letter.symbol : texOf(subject).toLowerCase();
  const isLetter = /^([a-df-z]|\\(theta|lambda|beta|delta|gamma|sigma|omega))$/.test(own);
  const usual = isWhole ? ['k', 'j', 'i', 'n'] : ['x', 't', 'u', 'v', 'w'];
  const taken = symbolsIn(whole);
  return [...(isLetter ? [own] : []), ...usual].find((each) => !taken.has(each)) ?? 'z';
}

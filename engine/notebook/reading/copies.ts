/** Variables that are made from copies of others. */
import type { Expression } from '../../working';
import { plainText } from '../../text/plain-text';
import { ZERO } from '../model/arithmetic';
import { eventTex, texOf } from '../model/labels';
import { copyOf, parametersOf } from '../model/rebase';
import { isSame } from '../model/keys';
import {
  areIndependent,
  isKnown,
  lettersBehind,
  RandomVariable,
  valueOf,
  variablesIn,
} from '../model/variable';
import { fail } from '../syntax/fault';
import type { Node, NodeOf } from '../syntax/tree';
import { asEvent, insist, single, type Call, type Context, type Handler } from './context';
import { insistWhole } from './parameters';
import { INDEPENDENT } from './program';
import { broadcast, type Value } from './values';
import { isEvidence } from './conditions';

/** The random parameters behind some formulas, other than those that stand in them. */
export function hiddenParameters(...parts: readonly Expression[]): RandomVariable[] {
  const standing = parts.flatMap(variablesIn);
  return parametersOf(...parts).filter((each) => !standing.includes(each));
}

const nameOf = (part: Expression): string => plainText(texOf(part));

export function conditionedVariable(
  { left, right, ...place }: NodeOf<'given'>,
  context: Context,
  symbol?: string,
): Value {
  return broadcast(
    place,
    [context.value(left), context.value(right)],
    (of = ZERO, condition = ZERO) => {
      const isPosterior = isEvidence(right, context.program);
      const event = isPosterior ? condition : asEvent(condition, right);
      const {
        parts: [term, given],
        own,
      } = copyOf([of, event] as const, isPosterior ? [] : hiddenParameters(of, event));
      const [parameter] = isPosterior ? [] : hiddenParameters(of, event).map(nameOf);
      if (parameter)
        context.warn(
          place,
          `This is conditioned within each value of ${parameter}, whose own distribution stays as it was. To let the condition change that too, put it in the question, as in E[… | …].`,
        );
      const { planner } = context;
      const variable = new RandomVariable(
        symbol ?? `\\left(${texOf(of)} \\mid ${eventTex(event)}\\right)`,
        { kind: 'conditioned', term, given },
        { own },
      );
      const isChecked =
        lettersBehind(event).length === 0 &&
        right.kind === 'comparison' &&
        !right.signs.includes('=');
      const chance = isChecked
        ? planner.attempt(() => planner.quietly(() => planner.exactly(() => planner.mean(event))))
        : undefined;
      if (chance && valueOf(chance) === 0) fail(right, 'This condition has probability 0.');
      return variable;
    },
  );
}

function sharedIn(nodes: readonly Node[], context: Context): RandomVariable[] {
  return nodes
    .flatMap((node): Node[] => (node.kind === 'and' ? [node.left, node.right] : [node]))
    .map((node) => {
      const value = single(context, node);
      return value instanceof RandomVariable
        ? value
        : fail(node, 'After the bar, name the variable that the copies share.');
    });
}

const originals = new WeakMap<RandomVariable, { count: Expression; claim: Expression }>();

/** An insurer's total and a reinsurer's are usually meant to be of the same claims, and here they are not. */
export function warnOfSeparateClaims(
  parts: readonly Expression[],
  call: Call,
  context: Context,
): void {
  const totals = [...new Set(parts.flatMap(variablesIn))].flatMap((total) => {
    const original = originals.get(total);
    return original ? { total, ...original } : [];
  });
  for (const [at, a] of totals.entries()) {
    const b = totals
      .slice(at + 1)
      .find(
        ({ count, claim }) =>
          isSame(count, a.count) && !isSame(claim, a.claim) && !areIndependent(claim, a.claim),
      );
    if (b)
      context.warn(
        call,
        `${nameOf(a.total)} and ${nameOf(b.total)} each draw claims of their own. For the same claims, make one total, as in compound(N, X - Y).`,
      );
  }
}

const NAMES = { compound: 'total', largest: 'largest', smallest: 'smallest' } as const;

const copies =
  (kind: keyof typeof NAMES): Handler =>
  (call, context, symbol) => {
    const [first, second, ...more] = call.operands;
    const isApart = more.length === 1 && more[0]?.kind === 'name' && more[0].name === INDEPENDENT;
    const isShared = second?.kind === 'given' && second.right.kind !== 'comparison';
    if (!first || !second || (more.length > 0 && !isApart && !isShared))
      fail(call, `Write it as ${kind}(N, X).`);
    const body = isShared ? second.left : second;
    const shared = isShared ? sharedIn([second.right, ...more], context) : [];
    return broadcast(
      call,
      [context.value(first), context.value(body)],
      (count = ZERO, each = ZERO) => {
        insistWhole(context, count, first, 'The number of copies');
        if (kind !== 'compound' && isKnown(count))
          insist(context, [0, '<', count], first, () => 'There must be at least one copy.');
        const [parameter] = isShared || isApart ? [] : hiddenParameters(each);
        if (parameter) {
          const [n, x, theta] = [count, each, parameter].map(nameOf);
          fail(
            call,
            `${x} depends on ${theta}. If the copies share one ${theta}, write ${kind}(${n}, ${x} | ${theta}). If each draws its own, write ${kind}(${n}, ${x}, independent).`,
          );
        }
        const {
          parts: [term],
          own,
        } = copyOf([each] as const, shared);
        const made = new RandomVariable(
          symbol ?? `\\mathrm{${NAMES[kind]}}(${texOf(count)}, ${texOf(each)})`,
          { kind, count, term },
          { own },
        );
        originals.set(made, { count, claim: each });
        return made;
      },
    );
  };

export const COPIES: Readonly<Record<string, Handler>> = {
  compound: copies('compound'),
  largest: copies('largest'),
  smallest: copies('smallest'),
};

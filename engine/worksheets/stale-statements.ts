/** Statements that a stored problem has outgrown, or that a link contradicts. */
import { Draw } from '../method/draw';
import type { Method } from '../method/method';
import type { Problem } from '../method/problem';
import type { PractisedMethod } from '../method/question';
import { figureOf, isQuoteOf, quotesIn, unexplained, valuesIn } from '../method/quoted-figures';
import { withoutStatement } from '../method/rewording';
import { isGenerated } from '../practice/generate';
import { attempt } from '../text/input-error';

/** It still quotes a figure of its example that has since been changed. */
function outgrewExample({ description }: Method, problem: Problem): boolean {
  const { title, statement = '' } = problem;
  const example = description.examples.find((each) => each.title === title);
  if (!example) return false;
  const values = valuesIn(problem);
  const quotes = quotesIn(statement);
  const loose = unexplained(quotes, values);
  return [...valuesIn({ ...problem, ...example })].some(([path, was]) => {
    const now = figureOf(values.get(path));
    const isQuoted = quotes.some((quote) => isQuoteOf(quote, now));
    return now !== undefined && !isQuoted && loose.some((quote) => isQuoteOf(quote, figureOf(was)));
  });
}

/** The inputs, without their subscripts, of which some figure is missing from the statement. */
function unquotedIn(problem: Problem): Set<string> {
  const quotes = quotesIn(problem.statement ?? '');
  const missing = [...valuesIn(problem)].filter(([, raw]) => {
    const figure = figureOf(raw);
    return figure !== undefined && !quotes.some((quote) => isQuoteOf(quote, figure));
  });
  return new Set(missing.map(([path]) => path.replace(/\.\d+/g, '')));
}

const SEEDS_COMPARED = 60;

/** It leaves out a figure that every question of its kind gives. */
function outgrewGenerator(method: PractisedMethod, problem: Problem): boolean {
  const { title = '' } = problem;
  const make = isGenerated(method, problem) ? method.practice.kinds[title] : undefined;
  if (!make) return false;
  const unquoted = unquotedIn(problem);
  for (let seed = 1; seed <= SEEDS_COMPARED && unquoted.size > 0; seed++) {
    const drawn = attempt(() => make(new Draw(method, seed)));
    if ('faults' in drawn) continue;
    const { inputs, solveFor } = drawn;
    const statement = drawn.statement.join('\n\n');
    for (const input of unquotedIn({ ...problem, inputs, solveFor, statement }))
      unquoted.delete(input);
  }
  return unquoted.size > 0;
}

/** Nothing records what a stored statement was written for, so only our own can be checked. */
export function withSoundStatement(method: PractisedMethod, problem: Problem): Problem {
  if (!problem.statement) return problem;
  return outgrewExample(method, problem) || outgrewGenerator(method, problem)
    ? withoutStatement(problem)
    : problem;
}

/** Putting the linked figure into the statement would give away the earlier part's answer. */
export function linkedStatement(stored: Problem, linked: Problem): Problem {
  const quotes = quotesIn(stored.statement ?? '');
  const after = valuesIn(linked);
  const contradicted = [...valuesIn(stored)].some(([path, was]) => {
    const [old, now = NaN] = [figureOf(was), figureOf(after.get(path))];
    if (old === undefined || old === now) return false;
    const isRounded = (text: string) => {
      const decimals = (/\.(\d+)/.exec(text)?.[1]?.length ?? 0) + (text.endsWith('%') ? 2 : 0);
      return Math.abs(old - now) <= Math.min(0.5 * 10 ** -decimals, 1e-3 * Math.abs(now));
    };
    return quotes.some((quote) => isQuoteOf(quote, old) && !isRounded(quote.text));
  });
  return contradicted ? withoutStatement(linked) : linked;
}

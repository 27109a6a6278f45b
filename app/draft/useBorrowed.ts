import { useEffect, useEffectEvent, useId, useState } from 'react';
import type { Problem } from '../../engine/method/problem';
import { DEFAULT_DIGITS } from '../../engine/text/digits';
import { labelOfPart, partsIn, type Worksheet } from '../../engine/worksheets/worksheet';
import { messageOf } from '../worker/engine';
import { ask } from '../worker/useEngine';
import { openBorrowed, useDraft } from './draft';

interface Loan {
  readonly worksheet: Worksheet;
  readonly id: string;
  readonly keep: (problem: Problem) => void;
  /** Its statement goes when its numbers are changed. */
  readonly fleeting?: boolean;
}

/** Opens a part of a worksheet for editing, with its links followed. The caller is keyed by the part. */
export function useBorrowed({ worksheet, id, keep, fleeting }: Loan) {
  const key = useId();
  const [complaint, setComplaint] = useState<string>();

  const borrow = useEffectEvent(async (wanted: () => boolean) => {
    const part = partsIn(worksheet).find((each) => each.id === id);
    if (!part) throw new Error('The worksheet has no such part.');
    const { links = [] } = part;
    // A part with no links needs no other, but its statement may be out of date.
    const needed = links.length > 0 ? worksheet : { ...worksheet, items: [part] };
    const overview =
      links.length > 0 || (part.problem.title && part.problem.statement)
        ? (await ask((api) => api.overviewOf(needed, DEFAULT_DIGITS, id))).at(-1)
        : undefined;
    if (!wanted()) return undefined;
    const followed = overview?.broken ? [] : links;
    const linked = new Map(
      followed.map(({ input, from }) => [input, labelOfPart(worksheet, from)]),
    );
    const problem = overview?.problem ?? part.problem;
    const draft = { problem, aside: {}, example: fleeting, worded: problem };
    await openBorrowed(key, draft, { keep, linked });
    return overview?.broken ? `${overview.fault} Until then, the number shown is used.` : undefined;
  });

  useEffect(() => {
    let wanted = true;
    void borrow(() => wanted)
      .catch(messageOf)
      .then(setComplaint);
    return () => {
      wanted = false;
    };
  }, []);

  const ready = useDraft(({ session }) => session?.key === key);
  return { ready, complaint };
}

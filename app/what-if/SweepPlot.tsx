import { useMemo, useState } from 'react';
import { valueAt } from '../../engine/inputs/raw';
import type { Problem } from '../../engine/method/problem';
import { Figure } from '../charts/Charts';
import type { Slide } from '../draft/what-if';
import { useSettled } from '../shell/useSettled';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import { typedFor, useSlideValue } from './Slider';

interface Props {
  readonly problem: Problem;
  readonly slide: Slide;
  readonly result: string;
}

const PAUSE = 200;

/** Whether two values are the same but for one path. An edit shares all that it did not change. */
function sameBut(a: unknown, b: unknown, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined || a === b) return true;
  const keys = new Set([...Object.keys(a ?? {}), ...Object.keys(b ?? {})]);
  return [...keys].every((each) =>
    each === key
      ? sameBut(valueAt(a, each), valueAt(b, each), rest)
      : valueAt(a, each) === valueAt(b, each),
  );
}

export default function SweepPlot({ problem, slide, result }: Props) {
  // The curve does not depend on where its own slider stands.
  const [held, setHeld] = useState(problem);
  const same = sameBut(held.inputs, problem.inputs, slide.path.split('.'));
  if (!same || held.solveFor !== problem.solveFor) setHeld(problem);
  const settled = useSettled(held, PAUSE);
  const request = useMemo(() => {
    const { path: input, label, from, to, integer } = slide;
    return (api: Engine) => api.sweep(settled, { input, label, result, from, to, integer });
  }, [settled, slide, result]);
  const { value: curve, failure } = useEngine(request);

  const x = useSlideValue(slide);
  const chart = useMemo(
    () => curve && { ...curve, marker: { x, label: String(typedFor(slide, x)) } },
    [curve, x, slide],
  );
  return (
    <section className="sweep" aria-label="What if">
      {failure && <p className="warning">{failure}</p>}
      {chart && <Figure chart={chart} />}
    </section>
  );
}

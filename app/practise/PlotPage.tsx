import { useCallback, useMemo, useState } from 'react';
import { PLOT_KINDS, type PlotKind } from '../../engine/practice/plot-kinds';
import { Charts } from '../charts/on-demand';
import { openExample } from '../draft/problem-files';
import { go, practiseAddress } from '../shell/route';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import { NextDue } from './NextDue';
import { recordReview } from './progress';

export function PlotPage({ kind, seed }: { readonly kind: PlotKind; readonly seed: number }) {
  const request = useCallback((api: Engine) => api.plotQuestion(kind, seed), [kind, seed]);
  const { value: plot, failure } = useEngine(request);
  const charts = useMemo(() => (plot ? [plot.chart] : []), [plot]);
  const [chosen, setChosen] = useState<number>();
  const [checked, setChecked] = useState(false);
  if (!plot) return <p className="waiting">{failure ?? 'Opening…'}</p>;
  const right = chosen === plot.right;

  function check(): void {
    recordReview(`plot:${kind}`, right ? 'right' : 'wrong');
    setChecked(true);
  }

  return (
    <>
      <h1>
        {PLOT_KINDS[kind].title} <small>Problem {seed}</small>
      </h1>
      <Charts charts={charts} outdated={false} />
      <fieldset className="choices" disabled={checked}>
        <legend>{plot.question}</legend>
        {plot.options.map((option, at) => (
          <label key={option}>
            <input
              type="radio"
              name="reading"
              checked={chosen === at}
              onChange={() => setChosen(at)}
            />
            {option}
          </label>
        ))}
      </fieldset>
      <div role="status" aria-label="Mark" data-verdict={right ? 'right' : 'wrong'}>
        {checked && (
          <p className="verdict">
            {right ? 'Right.' : `Not right. ${plot.options[plot.right]}`} {plot.explanation}
          </p>
        )}
      </div>
      <div className="actions">
        {checked ? (
          <button type="button" onClick={() => void openExample(plot.problem)}>
            Explore these claims
          </button>
        ) : (
          <button type="button" className="primary" disabled={chosen === undefined} onClick={check}>
            Check
          </button>
        )}
        <button type="button" onClick={() => go(practiseAddress('plot', kind, seed + 1))}>
          Another like this
        </button>
        <NextDue after={`plot:${kind}`} />
      </div>
    </>
  );
}

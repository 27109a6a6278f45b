import { useCallback, useRef, useState } from 'react';
import type { Listing } from '../../engine/method/method';
import type { Recall } from '../../engine/practice/progress';
import { openExample } from '../draft/problem-files';
import { go, practiseAddress } from '../shell/route';
import type { Engine } from '../worker/engine';
import { useEngine } from '../worker/useEngine';
import { Statement } from '../working/Statement';
import Attempt from './Attempt';
import { FullWorking } from './FullWorking';
import { NextDue } from './NextDue';
import { recordReview } from './progress';

export function ProblemPage({ method, seed }: { readonly method: Listing; readonly seed: number }) {
  const request = useCallback((api: Engine) => api.generate(method.id, seed), [method, seed]);
  const { value: problem, failure } = useEngine(request);
  const [revealed, setRevealed] = useState(false);
  const reviewed = useRef(false);
  const id = `method:${method.id}`;

  /** Only the first outcome says what the student knew. */
  function review(recall: Recall): void {
    if (!reviewed.current) recordReview(id, recall);
    reviewed.current = true;
  }

  function reveal(): void {
    review('wrong');
    setRevealed(true);
  }

  if (!problem) return <p className="waiting">{failure ?? 'Opening…'}</p>;
  return (
    <>
      <h1>
        {method.title} <small>Problem {seed}</small>
      </h1>
      <Statement title={problem.title} statement={problem.statement} />
      <Attempt problem={problem} keptAs={`${method.id}/${seed}`} onRecall={review}>
        {!revealed && (
          <button type="button" onClick={reveal}>
            Show the working
          </button>
        )}
        <button type="button" onClick={() => go(practiseAddress(method.id, seed + 1))}>
          Another like this
        </button>
        {revealed && (
          <button type="button" onClick={() => void openExample(problem)}>
            Change the numbers
          </button>
        )}
        <NextDue after={id} />
      </Attempt>
      {revealed && <FullWorking problem={problem} />}
    </>
  );
}

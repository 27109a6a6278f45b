import type { ReactNode } from 'react';
import type { Chart } from '../../engine/charts/chart';
import type { Solution } from '../../engine/working/view';
import { Charts } from '../charts/on-demand';
import { ErrorBoundary } from '../shell/ErrorBoundary';
import { Spans } from './Spans';
import { Working } from './Working';
import './solution.css';

interface Props {
  readonly solution: Solution;
  /** The last that were drawn, which may be older than the solution. */
  readonly charts?: readonly Chart[];
  /** Set between the answer and the charts. */
  readonly children?: ReactNode;
}

export function SolutionView({ solution, charts = solution.charts, children }: Props) {
  return (
    <>
      <p className="answer" role="status" aria-label="Answer">
        <Spans spans={solution.answer} />
      </p>
      {solution.warnings.map(({ message }) => (
        <p key={message} className="warning">
          {message}
        </p>
      ))}
      {children}
      {charts && charts.length > 0 && (
        <ErrorBoundary subject="The charts">
          <Charts charts={charts} outdated={charts !== solution.charts} />
        </ErrorBoundary>
      )}
      <Working solution={solution} />
    </>
  );
}

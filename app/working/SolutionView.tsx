import { lazy, Suspense, type ReactNode } from 'react';
import type { Chart } from '../../engine/working/chart';
import type { Solution } from '../../engine/working/view';
import { ErrorBoundary } from '../shell/ErrorBoundary';
import { Spans } from './Spans';
import { Working } from './Working';
import './solution.css';

const Charts = lazy(() => import('../charts/Charts'));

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
          <Suspense fallback={<div className="charts-placeholder" />}>
            <Charts charts={charts} outdated={charts !== solution.charts} />
          </Suspense>
        </ErrorBoundary>
      )}
      <Working solution={solution} />
    </>
  );
}

import type { ReactNode } from 'react';
import type { Chart } from '../../engine/charts/chart';
import type { Solution } from '../../engine/working/view';
import { Charts } from '../charts/on-demand';
import { ErrorBoundary } from '../shell/ErrorBoundary';
import type { Omitter } from './BlockOfWorking';
import { More } from './More';
import { Spans } from './Spans';
import { Working } from './Working';
import './solution.css';

const UNANSWERED =
  'Something that was asked for cannot be found from these inputs. Choose again under Find.';

interface Props {
  readonly solution: Solution;
  /** The last that were drawn, which may be older than the solution. */
  readonly charts?: readonly Chart[];
  /** While an input is being slid, its effect on the chart is the point. */
  readonly chartsFirst?: boolean;
  readonly onOmit?: Omitter;
  /** Set between the answer and the working. */
  readonly children?: ReactNode;
}

export function SolutionView(props: Props) {
  const { solution, charts = solution.charts, chartsFirst, onOmit, children } = props;
  const drawn = charts && charts.length > 0 && (
    <ErrorBoundary subject="The charts">
      <Charts charts={charts} outdated={charts !== solution.charts} />
    </ErrorBoundary>
  );
  return (
    <>
      <p className="answer" role="status" aria-label="Answer">
        <Spans spans={solution.answer} />
      </p>
      {solution.warnings.map(({ message, input }) => (
        <p key={message} className="warning">
          {input === 'ask' ? UNANSWERED : message}
        </p>
      ))}
      {children}
      {chartsFirst && drawn}
      <Working solution={solution} onOmit={onOmit} />
      {!chartsFirst && drawn}
      <More solution={solution} />
    </>
  );
}

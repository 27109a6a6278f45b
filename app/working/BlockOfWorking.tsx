import { Copy, Eye, EyeOff } from 'lucide-react';
import { memo } from 'react';
import type { Block, Line, StepView } from '../../engine/working/view';
import { IconButton } from '../shell/IconButton';
import { copy } from '../shell/clipboard';
import { engine } from '../worker/engine';
import { LineOfWorking } from './LineOfWorking';
import { Spans } from './Spans';
import { ValueTable } from './ValueTable';
import { WhenNear } from './WhenNear';

const drawLines = (lines: readonly Line[]) =>
  lines.map((line, position) => <LineOfWorking key={position} line={line} />);

async function copyStep(id: string): Promise<void> {
  const latex = await engine.call((api) => api.stepAsLatex(id)).catch(() => undefined);
  if (latex) await copy(latex, 'The step was copied as LaTeX. It needs amsmath.');
}

export function StepTitle({ step }: { readonly step: StepView }) {
  return (
    <p>
      <strong>{step.title}.</strong> {step.why && <Spans spans={step.why} />}
      {step.numerical && <span className="badge">numerical</span>}
    </p>
  );
}

export function StepLegend({ step: { legend } }: { readonly step: StepView }) {
  return (
    legend && (
      <p className="symbols">
        <Spans spans={legend} />
      </p>
    )
  );
}

export type Omitter = (ids: readonly string[], omitted: boolean) => void;

interface Props {
  readonly block: Block;
  readonly digits: number;
  /** Given where steps can be left out of lectures and handouts. */
  readonly onOmit?: Omitter;
}

export const BlockOfWorking = memo(function BlockOfWorking({ block, digits, onOmit }: Props) {
  switch (block.kind) {
    case 'note':
      return (
        <p className="note">
          <Spans spans={block.text} />
        </p>
      );
    case 'line':
      return (
        <WhenNear id={block.id} contents={block.contents} estimate="4rem">
          {drawLines}
        </WhenNear>
      );
    case 'table':
      return (
        <WhenNear
          id={block.id}
          contents={block.contents}
          estimate={`${Math.min(block.rowCount, 16) * 1.75 + 5}rem`}
        >
          {(table) => <ValueTable table={table} digits={digits} />}
        </WhenNear>
      );
    case 'step':
      return (
        <div
          className="step"
          data-step={block.id}
          data-brief={block.brief || undefined}
          data-omitted={block.omitted}
        >
          <StepTitle step={block} />
          <IconButton
            icon={Copy}
            label={`Copy as LaTeX: ${block.title}`}
            onClick={() => void copyStep(block.id)}
          />
          {onOmit && (
            <IconButton
              icon={block.omitted ? EyeOff : Eye}
              label={`${block.omitted ? 'Put back in' : 'Leave out of'} lectures and handouts: ${block.title}`}
              onClick={() => onOmit([block.id], !block.omitted)}
            />
          )}
          {block.contents?.length !== 0 && (
            <WhenNear
              id={block.id}
              contents={block.contents}
              estimate={block.brief ? '2rem' : '4rem'}
            >
              {(lines) => (
                <>
                  {drawLines(lines)}
                  <StepLegend step={block} />
                </>
              )}
            </WhenNear>
          )}
        </div>
      );
  }
});

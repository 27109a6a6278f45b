import { Fragment, type ReactNode } from 'react';
import type { Part } from '../../engine/marking/parts';

interface Props {
  readonly steps: readonly Part[];
  readonly children: (part: Part) => ReactNode;
}

/** The steps on the way to an answer, under the headings of the working. */
export function KeySteps({ steps, children }: Props) {
  return (
    <div className="key-steps" role="group" aria-label="Key steps">
      {steps.map((part, at) => (
        <Fragment key={part.name}>
          {part.heading !== steps[at - 1]?.heading && <p className="hint">{part.heading}</p>}
          {children(part)}
        </Fragment>
      ))}
    </div>
  );
}

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { blocksInView, completeSolution } from '../draft/outcome';
import { useNear } from '../shell/useNear';

interface Props<Contents> {
  readonly id: string;
  /** Undefined until the worker has written them. */
  readonly contents?: Contents;
  /** A guess at the height, until it has been seen. */
  readonly estimate: string;
  readonly children: (contents: Contents) => ReactNode;
}

/** Typesets a block once it is near the viewport. It then stays until it changes out of view. */
export function WhenNear<Contents>({ id, contents, estimate, children }: Props<Contents>) {
  const box = useRef<HTMLDivElement>(null);
  const near = useNear(box);
  const [height, setHeight] = useState<number>();
  const [seen, setSeen] = useState<Contents>();
  if (near && seen !== contents) setSeen(contents);

  useEffect(() => {
    if (near) blocksInView.add(id);
    // On leaving the view, it notes the room to keep when its contents go.
    else if (box.current?.hasChildNodes()) setHeight(box.current.getBoundingClientRect().height);
    return () => void blocksInView.delete(id);
  }, [near, id]);

  const missing = near && contents === undefined;
  useEffect(() => {
    if (missing) completeSolution();
  }, [missing]);

  const visible = contents !== undefined && seen === contents;
  return (
    <div
      ref={box}
      className="when-near"
      style={visible ? undefined : { height: height ?? estimate }}
    >
      {visible && children(contents)}
    </div>
  );
}

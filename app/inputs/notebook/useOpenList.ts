import { useEffect, useState } from 'react';
import { movedPath } from '../../../engine/inputs/in-text';
import { useDraft } from '../../draft/draft';
import { useWhatIf } from '../../draft/what-if';
import { textIn } from './useEditor';

/** The list that is open as a grid. It and the sliders follow their numbers as the text is edited. */
export function useOpenList() {
  const [list, setList] = useState<string>();
  useEffect(
    () =>
      useDraft.subscribe((state, earlier) => {
        const [before, after] = [textIn(earlier), textIn(state)];
        if (before === after) return;
        const moved = (path: string) => movedPath(path, before, after);
        setList((path) => path && moved(path));
        const { sliders, plot } = useWhatIf.getState();
        if (sliders.every(({ path }) => moved(path) === path)) return;
        const input = plot && moved(plot.input);
        useWhatIf.setState({
          sliders: sliders.flatMap((slide) => {
            const path = moved(slide.path);
            return path ? { ...slide, path } : [];
          }),
          plot: plot && input ? { ...plot, input } : undefined,
        });
      }),
    [],
  );
  return [list, setList] as const;
}

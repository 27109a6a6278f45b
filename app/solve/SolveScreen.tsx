import { useEffect } from 'react';
import { changeMethod } from '../draft/carrying';
import { useDraft } from '../draft/draft';
import { Workbench } from './Workbench';

export default function SolveScreen({ method }: { readonly method: string }) {
  const ready = useDraft(({ session }) => session?.key === method);
  const failure = useDraft((state) => state.failure);

  useEffect(() => {
    void changeMethod(method);
  }, [method]);

  if (!ready) return <p className="waiting">{failure ?? 'Opening…'}</p>;
  return <Workbench source={{ kind: 'draft', key: method }} />;
}

import { ArrowLeft } from 'lucide-react';
import { asWorksheet, isWorksheet, labelOfPart } from '../../engine/worksheets/worksheet';
import type { Material } from '../../engine/worksheets/worksheet';
import { useBorrowed } from '../draft/useBorrowed';
import { nameOf } from '../shelf/naming';
import { withProblem } from '../shelf/worksheet-edits';
import { addressOf, type Source } from '../shell/route';
import { Workbench } from '../solve/Workbench';
import { changeOpened } from './opened';

interface Props {
  readonly material: Material;
  readonly source: Source;
  readonly id: string;
}

/** Solve, for a problem that is not its method's own draft. */
export default function PartScreen({ material, source, id }: Props) {
  const worksheet = asWorksheet(material);
  const { ready, complaint } = useBorrowed({
    worksheet,
    id,
    keep: (problem) => changeOpened((held) => withProblem(held, id, problem)),
  });
  if (!ready) return <p className="waiting">{complaint ?? 'Opening…'}</p>;
  return (
    <Workbench source={source} item={isWorksheet(material) ? id : undefined}>
      {isWorksheet(material) ? (
        <a className="back" href={addressOf('solve', source)}>
          <ArrowLeft aria-hidden /> Part {labelOfPart(worksheet, id)} of {nameOf(material)}
        </a>
      ) : (
        <p className="hint">
          {source.kind === 'link' ? 'From a link.' : 'From your library.'} Your own work on this
          method is as you left it.
        </p>
      )}
      {complaint && (
        <p className="warning" role="alert">
          {complaint}
        </p>
      )}
    </Workbench>
  );
}

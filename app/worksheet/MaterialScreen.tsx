/** A problem or a worksheet from any source, in whichever mode the address asks for. */
import { useEffect } from 'react';
import { asWorksheet, isWorksheet } from '../../engine/worksheets/worksheet';
import { nameOf } from '../shelf/naming';
import { screenOnDemand } from '../shell/on-demand';
import { LIBRARY, type MaterialRoute } from '../shell/route';
import { closeSource, isOpen, openSource, useOpened } from './opened';

const ExportScreen = screenOnDemand(() => import('../export/ExportScreen'));
const PartScreen = screenOnDemand(() => import('./PartScreen'));
const PresentScreen = screenOnDemand(() => import('../present/PresentScreen'));
const WorksheetPage = screenOnDemand(() => import('./WorksheetPage'));
const WorksheetPractice = screenOnDemand(() => import('../practise/WorksheetPractice'));

export default function MaterialScreen({ route }: { readonly route: MaterialRoute }) {
  const { mode, item, source: wanted } = route;
  const opened = useOpened((state) => (isOpen(state.opened, wanted) ? state.opened : undefined));
  const { kind, key } = wanted;

  useEffect(() => closeSource, []);
  useEffect(() => {
    // A draft is edited elsewhere, so is read afresh for each mode.
    const held = kind !== 'draft' && isOpen(useOpened.getState().opened, { kind, key });
    if (!held) void openSource({ kind, key });
  }, [kind, key, mode]);

  const name = opened?.material && nameOf(opened.material);
  useEffect(() => {
    if (name) document.title = `${name} · Workings`;
  }, [name, route]);

  if (!opened) return <p className="waiting">Opening…</p>;
  const { material, source, load } = opened;
  if (!material) {
    return (
      <main className="page">
        <h1>That could not be opened</h1>
        <p role="alert">{opened.failure} Nothing of yours was changed.</p>
        <a href={LIBRARY}>Go to the library</a>
      </main>
    );
  }
  if (mode === 'export') return <ExportScreen key={load} {...{ material, source }} />;
  if (mode === 'present') return <PresentScreen key={load} {...{ material, source, item }} />;
  if (mode === 'practise') return <WorksheetPractice key={load} {...{ material, source }} />;
  const id = isWorksheet(material) ? item : asWorksheet(material).items[0]?.id;
  if (id !== undefined) return <PartScreen key={`${load}:${id}`} {...{ material, source, id }} />;
  return <WorksheetPage worksheet={asWorksheet(material)} source={source} />;
}

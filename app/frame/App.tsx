import { useEffect } from 'react';
import catalogue from 'virtual:catalogue';
import { Home } from '../home/Home';
import { ErrorBoundary } from '../shell/ErrorBoundary';
import { NoticeBar } from '../shell/NoticeBar';
import { screenOnDemand } from '../shell/on-demand';
import { useRoute } from '../shell/route';
import { useSettings } from '../shell/settings';
import { Arrivals } from './Arrivals';
import { Header } from './Header';
import '../shell/shell.css';

const SolveScreen = screenOnDemand(() => import('../solve/SolveScreen'));
const FormulaSheet = screenOnDemand(() => import('../formulas/FormulaSheet'));
const PractiseScreen = screenOnDemand(() => import('../practise/PractiseScreen'));
const LibraryScreen = screenOnDemand(() => import('../library/LibraryScreen'));
const MaterialScreen = screenOnDemand(() => import('../worksheet/MaterialScreen'));

const TITLES: Readonly<Record<string, string>> = {
  formulas: 'Formula sheet',
  practise: 'Practise',
  library: 'Library',
};

export function App() {
  const route = useRoute();
  const method = catalogue.find(({ id }) => route.screen === 'solve' && id === route.method);
  const theme = useSettings((settings) => settings.theme);

  useEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  const title = TITLES[route.screen] ?? method?.title;
  useEffect(() => {
    document.title = title ? `${title} · Workings` : 'Workings';
  }, [title]);

  // A link that becomes a saved copy changes its address, but is the same page.
  const page = route.screen === 'material' ? `${route.mode}/${route.item}` : route;
  useEffect(() => {
    // The first screen goes back to its own place.
    if (typeof page === 'string' || page.screen !== 'home') window.scrollTo(0, 0);
  }, [page]);

  const isPart = route.screen === 'material' && route.mode === 'solve' && route.item !== undefined;
  const solving = method !== undefined || isPart;
  const presenting = route.screen === 'material' && route.mode === 'present';

  function screen() {
    if (method) return <SolveScreen method={method.id} />;
    if (route.screen === 'material') return <MaterialScreen route={route} />;
    if (route.screen === 'library') return <LibraryScreen />;
    if (route.screen === 'formulas') return <FormulaSheet />;
    if (route.screen === 'practise') return <PractiseScreen path={route.path} />;
    return <Home lost={route.screen !== 'home'} />;
  }

  return (
    <>
      {!presenting && <Header method={method} solving={solving} />}
      <ErrorBoundary key={title} subject="This page">
        {screen()}
      </ErrorBoundary>
      <Arrivals />
      <NoticeBar />
    </>
  );
}

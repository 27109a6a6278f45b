import '@fontsource-variable/source-sans-3/wght.css';
import '@fontsource-variable/source-serif-4/wght.css';
import './shell/theme.css';
import './shell/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './frame/App';
import { offerReload } from './shell/offer-reload';

window.addEventListener('vite:preloadError', offerReload);

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

if (import.meta.env.PROD && 'serviceWorker' in navigator) {
  // Fetching everything for later must not slow the first screen.
  window.addEventListener('load', () => {
    setTimeout(() => void import('./shell/updates').then(({ workOffline }) => workOffline()), 1500);
  });
}

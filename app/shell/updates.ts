/** Working offline, and the offer of a newer version. */
import { Workbox } from 'workbox-window';
import { isLectureOn, whenLectureEnds } from './lecture';
import { notify } from './notices';
import { RELOAD } from './offer-reload';

export function workOffline(): void {
  const workbox = new Workbox('./sw.js');
  let accepted = false;

  /** An update removes the old files, which a lecture in any tab may still need. */
  async function accept(): Promise<void> {
    if (await isLectureOn()) {
      notify({ message: 'A lecture is open in another tab. The update will be offered after it.' });
      return offer();
    }
    accepted = true;
    workbox.messageSkipWaiting();
  }

  async function offer(): Promise<void> {
    await whenLectureEnds();
    notify({
      message: 'A new version of Workings is ready. Your work is kept.',
      lasting: true,
      actions: [{ label: 'Update now', run: () => void accept() }],
    });
  }

  workbox.addEventListener('waiting', () => void offer());
  workbox.addEventListener('controlling', ({ isUpdate }) => {
    if (accepted) return RELOAD.run();
    if (!isUpdate) return;
    notify({ message: 'Workings was updated in another tab.', lasting: true, actions: [RELOAD] });
  });
  // Without a service worker, as on plain http, everything else still works.
  workbox.register().catch(() => undefined);
}

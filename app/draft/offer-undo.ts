import { dismissNotice, notify, useNotice, type Notice } from '../shell/notices';
import { undo, useDraft } from './draft';

/** Tells of the change just made. The offer lapses once Undo would take back something else. */
export function offerUndo(message: string, others: Notice['actions'] = []): void {
  const notice = { message, actions: [...others, { label: 'Undo', run: undo }] };
  const draftNow = () => useDraft.getState().session?.draft;
  const draft = draftNow();
  const address = window.location.hash;

  function lapse(): void {
    if (draftNow() === draft && window.location.hash === address) return;
    unsubscribe();
    window.removeEventListener('hashchange', lapse);
    if (useNotice.getState().notice === notice) dismissNotice();
  }

  const unsubscribe = useDraft.subscribe(lapse);
  window.addEventListener('hashchange', lapse);
  notify(notice);
}

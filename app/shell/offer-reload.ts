import { MISSING_CODE } from './missing-code';
import { notify } from './notices';

export const RELOAD = { label: 'Reload', run: () => window.location.reload() };

/** After any notice of the failure that it caused, which would otherwise replace it. */
export function offerReload(): void {
  setTimeout(() => notify({ problem: true, message: MISSING_CODE, actions: [RELOAD] }), 100);
}

import { WITHDRAWN } from '../../engine/method/rewording';
import { editStatement, useDraft } from '../draft/draft';

/** Says that the statement has gone, and offers it back to be mended. */
export function Withdrawal() {
  const withdrawn = useDraft(({ session }) =>
    session?.draft.problem.statement ? undefined : session?.draft.problem.withdrawn,
  );
  if (!withdrawn) return null;

  function restore(): void {
    editStatement(withdrawn ?? '');
    const wording = document.querySelector<HTMLDetailsElement>('details.wording');
    if (wording) wording.open = true;
    wording?.querySelector('textarea')?.focus();
  }
  return (
    <p className="warning withdrawal" role="status">
      <span>{WITHDRAWN}</span>
      <button type="button" onClick={restore}>
        Put it back, to edit
      </button>
      <button type="button" className="quiet" onClick={() => editStatement('')}>
        Discard it
      </button>
    </p>
  );
}

import { editStatement, editTitle, useDraft } from '../draft/draft';

/** The title and statement that are saved with a problem. */
export function Wording() {
  const title = useDraft(({ session }) => session?.draft.problem.title ?? '');
  const statement = useDraft(({ session }) => session?.draft.problem.statement ?? '');
  return (
    <details className="wording">
      <summary>Title and statement</summary>
      <label>
        Title
        <input type="text" value={title} onChange={(event) => editTitle(event.target.value)} />
      </label>
      <label>
        Statement
        <textarea
          rows={4}
          value={statement}
          onChange={(event) => editStatement(event.target.value)}
        />
      </label>
    </details>
  );
}

import { paragraphsOf } from '../../engine/text/note';
import { Spans } from './Spans';
import '../shell/statement.css';

export function NoteText({ note }: { readonly note: string }) {
  return (
    <div className="statement written-note">
      {paragraphsOf(note).map((spans, at) => (
        <p key={at}>
          <Spans spans={spans} />
        </p>
      ))}
    </div>
  );
}

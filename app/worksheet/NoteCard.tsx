import { Pencil } from 'lucide-react';
import { useState } from 'react';
import type { WorksheetNote } from '../../engine/worksheets/worksheet';
import { practiseAddress } from '../shell/route';
import { NoteText } from '../working/NoteText';

interface Props {
  readonly note: WorksheetNote;
  readonly onChange: (note: WorksheetNote) => void;
}

export function NoteCard({ note, onChange }: Props) {
  const [editing, setEditing] = useState(note.note === '');
  return (
    <div className="card">
      {editing && (
        <textarea
          aria-label="Note"
          rows={4}
          placeholder="Text, with maths between dollar signs: $Z = \frac{n}{n + k}$"
          value={note.note}
          autoFocus
          onChange={({ target }) => onChange({ ...note, note: target.value })}
        />
      )}
      <NoteText note={note.note} />
      {note.card && (
        <p>
          <a href={practiseAddress('card', encodeURIComponent(note.card))}>
            Open its card, with a model answer
          </a>
        </p>
      )}
      <button type="button" className="quiet" onClick={() => setEditing(!editing)}>
        <Pencil aria-hidden /> {editing ? 'Done' : 'Edit the note'}
      </button>
    </div>
  );
}

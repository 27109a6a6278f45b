import { Copy, Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { encode } from 'uqr';
import { packLink } from '../../engine/worksheets/link';
import type { Material } from '../../engine/worksheets/worksheet';
import { Dialog } from '../shell/Dialog';
import { Segmented } from '../shell/Segmented';
import { copy } from '../shell/clipboard';
import { saveAsFile } from '../shell/files';
import { addressOf, type Mode } from '../shell/route';
import './share.css';

const OPENINGS: readonly { value: Mode; label: string }[] = [
  { value: 'practise', label: 'Practise' },
  { value: 'solve', label: 'Solve' },
  { value: 'present', label: 'Present' },
];

/** What the largest QR code holds, with the least error correction. */
const LONGEST_IN_A_CODE = 2953;

interface Props {
  readonly material: Material;
  /** Shows the link as a QR code, for a room. */
  readonly projected?: boolean;
  readonly onClose: () => void;
}

export default function ShareDialog({ material, projected, onClose }: Props) {
  const [mode, setMode] = useState<Mode>('practise');
  const [packed, setPacked] = useState<{ key?: string }>();
  useEffect(() => void packLink(material).then((key) => setPacked({ key })), [material]);
  const key = packed?.key;
  const link = key && new URL(addressOf(mode, { kind: 'link', key }), window.location.href).href;
  const local = ['127.0.0.1', 'localhost'].includes(window.location.hostname);
  return (
    <Dialog title="Share" onClose={onClose}>
      {link && (
        <>
          <Segmented label="It opens in" options={OPENINGS} value={mode} onChange={setMode} />
          {projected && <QrCode text={link} />}
          <label>
            <span className="hint">The link holds everything. Nothing is sent to a server.</span>
            <input
              type="text"
              aria-label="Link"
              readOnly
              value={link}
              onFocus={({ target }) => target.select()}
            />
          </label>
          {local && (
            <p className="hint">
              This address reaches only a computer that runs Workings itself. For a class, put the
              app on a web host, or send the file.
            </p>
          )}
        </>
      )}
      {packed && !link && <p role="alert">This is too large for a link. Send the file instead.</p>}
      <div className="toolbar">
        {link && (
          <button
            type="button"
            className="primary"
            onClick={() => {
              void copy(link, 'The link was copied.');
              onClose();
            }}
          >
            <Copy aria-hidden /> Copy the link
          </button>
        )}
        <button type="button" onClick={() => saveAsFile(material)}>
          <Download aria-hidden /> Save the file
        </button>
      </div>
    </Dialog>
  );
}

function QrCode({ text }: { readonly text: string }) {
  if (text.length > LONGEST_IN_A_CODE) {
    return <p role="alert">This link is too long for a QR code. Copy it, or send the file.</p>;
  }
  const { size, data } = encode(text, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
    >
      <path d={squares.join('')} />
    </svg>
  );
}

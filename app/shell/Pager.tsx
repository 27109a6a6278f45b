import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { useState } from 'react';
import { formatNumber } from '../../engine/text/digits';
import { IconButton } from './IconButton';

interface Page {
  readonly offsets: readonly number[];
  readonly count: number;
  readonly turnTo: (start: number) => void;
}

/** All of `count` items if there are at most `most`; otherwise `size` at a time. */
export function usePage(count: number, size: number, most: number): Page {
  const [wanted, turnTo] = useState(0);
  const length = count <= most ? count : size;
  const start = Math.max(0, Math.min(wanted, count - length));
  return { offsets: Array.from({ length }, (_, offset) => start + offset), count, turnTo };
}

export function Pager({ noun, page }: { readonly noun: string; readonly page: Page }) {
  const { offsets, count, turnTo } = page;
  if (offsets.length === count) return null;
  const start = offsets[0] ?? 0;
  const end = start + offsets.length;
  return (
    <div className="pager hint">
      <IconButton
        icon={ChevronsLeft}
        label={`First ${noun}`}
        disabled={start === 0}
        onClick={() => turnTo(0)}
      />
      <IconButton
        icon={ChevronLeft}
        label={`Earlier ${noun}`}
        disabled={start === 0}
        onClick={() => turnTo(start - offsets.length)}
      />
      {formatNumber(start + 1)}–{formatNumber(end)} of {formatNumber(count)} {noun}
      <IconButton
        icon={ChevronRight}
        label={`Later ${noun}`}
        disabled={end === count}
        onClick={() => turnTo(end)}
      />
      <IconButton
        icon={ChevronsRight}
        label={`Last ${noun}`}
        disabled={end === count}
        onClick={() => turnTo(count)}
      />
    </div>
  );
}

/** The editor's look. It lives in a shadow root, which the page's style sheets do not reach. */
import { EditorView, tooltips } from '@codemirror/view';

const RULES = {
  '&': {
    maxHeight: '55vh',
    border: '1px solid var(--edge)',
    borderRadius: '4px',
    background: 'var(--field)',
  },
  '&.cm-focused': { outline: '2px solid var(--accent)' },
  '.cm-scroller': {
    font: "1rem/1.65 ui-monospace, 'SF Mono', Consolas, 'DejaVu Sans Mono', monospace",
  },
  '.cm-content, .cm-gutter': { minHeight: '9rem', caretColor: 'var(--ink)' },
  '.cm-gutters': {
    borderColor: 'var(--rule)',
    borderRadius: '4px 0 0 4px',
    background: 'var(--panel)',
    color: 'var(--soft)',
  },
  '.cm-tooltip': { borderColor: 'var(--edge)', background: 'var(--paper)' },
  // CodeMirror's own underline is an image, which our security policy forbids.
  '.cm-lintRange.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--fault)',
  },
  // On a phone it would cover the other choices.
  '.cm-tooltip.cm-completionInfo.cm-completionInfo-left-narrow, .cm-tooltip.cm-completionInfo.cm-completionInfo-right-narrow':
    { display: 'none' },
  '.cm-completionDetail': { fontStyle: 'normal' },
  '.cm-completionInfo p': { margin: '0.3rem 0' },
  '.cm-placeholder, .token-comment': { color: 'var(--soft)' },
  '.token-number': { color: 'var(--success)' },
  '.token-function': { color: 'var(--accent)' },
  '.token-family': { color: 'var(--caution)' },
  '.token-lit': { background: 'var(--lit)' },
  '.line-value::after': {
    content: 'attr(data-value)',
    display: 'inline-block',
    marginLeft: '1em',
    padding: '0 0.45em',
    borderRadius: '3px',
    background: 'var(--wash)',
    font: '0.95rem/1.4 var(--sans)',
  },
};

export const theme = [
  EditorView.theme(RULES),
  // The pane would clip a tooltip that went past the editor's side.
  tooltips({
    tooltipSpace: ({ dom }) => ({
      top: 0,
      bottom: innerHeight,
      left: dom.getBoundingClientRect().left,
      right: dom.getBoundingClientRect().right,
    }),
  }),
];

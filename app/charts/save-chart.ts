/** A chart as a file that stands alone: title, legend and colours included. */
import { download } from '../shell/download';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 16;
const LINE = 22;
const PNG_SCALE = 2;

function element(name: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

/** A copy in which the page's colour variables are replaced by what they now stand for. */
function withColoursResolved(plot: SVGSVGElement): SVGSVGElement {
  const copy = plot.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  plot.querySelectorAll('*').forEach((original, position) => {
    for (const property of ['fill', 'stroke'] as const) {
      if (!original.getAttribute(property)?.startsWith('var(')) continue;
      copies[position]?.setAttribute(property, getComputedStyle(original)[property]);
      copies[position]?.removeAttribute('style');
    }
  });
  copy.removeAttribute('style');
  return copy;
}

function standalone(figure: HTMLElement, plot: SVGSVGElement, title: string) {
  const { backgroundColor: paper, color: ink } = getComputedStyle(document.body);
  const width = plot.width.baseVal.value + 2 * MARGIN;
  const drawing = withColoursResolved(plot);
  drawing.setAttribute('x', String(MARGIN));
  drawing.setAttribute('y', String(MARGIN + LINE));

  let x = MARGIN;
  let y = plot.height.baseVal.value + MARGIN + 2 * LINE;
  const legend = [...figure.querySelectorAll('.legend li')].flatMap((entry) => {
    const name = entry.textContent;
    const length = 34 + name.length * 7.5;
    if (x + length > width) [x, y] = [MARGIN, y + LINE];
    const fill = getComputedStyle(entry.firstElementChild ?? entry).color;
    const parts = [
      element('rect', { x, y: y - 8, width: 14, height: 6, fill }),
      element('text', { x: x + 20, y, fill: ink, 'font-size': 14 }, name),
    ];
    x += length;
    return parts;
  });

  const height = y + MARGIN;
  const root = element('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'sans-serif',
  });
  root.append(
    element('rect', { width, height, fill: paper }),
    element(
      'text',
      { x: MARGIN, y: MARGIN + 12, fill: ink, 'font-size': 17, 'font-weight': 600 },
      title,
    ),
    drawing,
    ...legend,
  );
  return {
    width,
    height,
    file: new Blob([new XMLSerializer().serializeToString(root)], { type: 'image/svg+xml' }),
  };
}

export async function saveChart(
  figure: HTMLElement,
  title: string,
  format: 'svg' | 'png',
): Promise<void> {
  const plot = figure.querySelector<SVGSVGElement>('.plot svg');
  if (!plot) return;
  const { width, height, file } = standalone(figure, plot, title);
  if (format === 'svg') return download(file, title, 'svg');

  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  download(await canvas.convertToBlob(), title, 'png');
}

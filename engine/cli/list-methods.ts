import type { Listing } from '../method/method';
import { TOPICS } from '../method/topics';

export function listMethods(catalogue: readonly Listing[], json = false): string {
  if (json) return JSON.stringify(catalogue.map(({ id, title, topic }) => ({ id, title, topic })));
  const width = Math.max(...catalogue.map(({ id }) => id.length));
  return Object.entries(TOPICS)
    .map(([topic, heading]) => {
      const listed = catalogue.filter((method) => method.topic === topic);
      return [heading, ...listed.map(({ id, title }) => `  ${id.padEnd(width)}  ${title}`)];
    })
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

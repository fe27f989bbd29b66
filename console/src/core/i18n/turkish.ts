/** Lower case without marks, so that ILICA, ılıca and ilica are one word. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ı', 'i');
}

/** Whether every word of the query is somewhere in the texts. */
export function matches(query: string, ...texts: (string | null | undefined)[]): boolean {
  const haystack = fold(texts.join(' '));
  return fold(query)
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

const collator = new Intl.Collator('tr', { numeric: true });

export const byName = (a: { name: string }, b: { name: string }) => collator.compare(a.name, b.name);

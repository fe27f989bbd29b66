export const IDENTITY_DIGITS = 11;

/** Whether the two check digits of a Turkish identity number fit the nine before them. */
export function isIdentityNumber(text: string): boolean {
  if (!/^[1-9]\d{10}$/.test(text)) return false;
  const sumAt = (...places: number[]) => places.reduce((sum, place) => sum + Number(text[place]), 0);
  const odd = sumAt(0, 2, 4, 6, 8);
  const even = sumAt(1, 3, 5, 7);
  // The difference can be negative, and % keeps its sign.
  const tenth = (((7 * odd - even) % 10) + 10) % 10;
  return text.endsWith(`${tenth}${(odd + even + tenth) % 10}`);
}

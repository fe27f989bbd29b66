import type { Candidate, Ranking } from '../../core/api/types';

const GROUPS = ['items', 'soonFree', 'divertible', 'unreachable', 'otherKinds'] as const;

export type Group = (typeof GROUPS)[number];

/** One row of the ranking. */
export interface Offer {
  key: string;
  group: Group;
  candidate: Candidate;
  /** It has left the ranking, and is shown only so that no other unit takes its place on the screen. */
  dropped: boolean;
}

export function listOffers(ranking: Pick<Ranking, Group>): Offer[] {
  return GROUPS.flatMap((group) =>
    ranking[group].map((candidate) => ({ key: `${group}/${candidate.unit}`, group, candidate, dropped: false })),
  );
}

/** The rows as they stand on the screen, with the latest figures. */
export function holdOrder(shown: Offer[], latest: Offer[]): Offer[] {
  return shown.map((offer) => latest.find(({ key }) => key === offer.key) ?? { ...offer, dropped: true });
}

export const isSameOrder = (a: Offer[], b: Offer[]) =>
  a.length === b.length && a.every(({ key }, index) => key === b[index]?.key);

import { useState } from 'react';
import type { Place, Point } from '../../core/api/types';
import { formatPoint } from '../map/points';
import { findNearestPlace } from './queries';

interface Chosen {
  text: string;
  point?: Point;
  street?: string | null;
  clicked?: boolean;
}

/** A place that is chosen by search or by a click on the map. `input` is for an AddressInput. */
export function usePlaceChoice(initial: Chosen = { text: '' }) {
  const [chosen, setChosen] = useState(initial);

  async function click(point: Point) {
    setChosen({ text: formatPoint(point), point, clicked: true });
    const nearest = await findNearestPlace(point).catch(() => null);
    if (nearest)
      setChosen((now) => (now.point === point ? { ...now, text: nearest.label, street: nearest.street } : now));
  }

  return {
    ...chosen,
    click: (point: Point) => void click(point),
    input: {
      value: chosen.text,
      onChange: (text: string) => setChosen({ text }),
      onChoose: ({ label, lat, lon, street }: Place) => setChosen({ text: label, point: { lat, lon }, street }),
    },
  };
}

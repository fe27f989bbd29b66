import { IconMapPinFilled, IconMapPinOff } from '@tabler/icons-react';
import type { Point } from '../../core/api/types';
import { defineTexts } from '../../core/i18n/texts';
import { orNull } from '../../core/ui/useFields';
import { findPoint, formatPoint } from '../map/points';
import { AddressInput } from './AddressInput';

const useTexts = defineTexts({
  placed: ['Konum', 'Place'],
  notPlaced: ['Konum yok: arama sonuçlarından birini seçin', 'No place: choose one of the results'],
});

/** `anchor` is the part of the text that the point stands for. */
export interface TypedPlace {
  text: string;
  pin: (Point & { anchor: string }) | null;
}

export const NO_PLACE: TypedPlace = { text: '', pin: null };

export function toTypedPlace(saved: { address: string | null; lat: number | null; lon: number | null }): TypedPlace {
  const text = saved.address ?? '';
  const point = findPoint(saved);
  return { text, pin: point && { ...point, anchor: text.split(',')[0] ?? '' } };
}

export const fromTypedPlace = ({ text, pin }: TypedPlace) => ({
  address: orNull(text),
  lat: pin?.lat ?? null,
  lon: pin?.lon ?? null,
});

interface Props {
  label: string;
  value: TypedPlace;
  onChange: (value: TypedPlace) => void;
}

/** An address for a form that has no map. A door number may be added to it; another street takes the point away. */
export function PlaceInput({ label, value: { text, pin }, onChange }: Props) {
  const t = useTexts();
  return (
    <div>
      <AddressInput
        label={label}
        value={text}
        onChange={(typed) => onChange({ text: typed, pin: pin && typed.includes(pin.anchor) ? pin : null })}
        onChoose={(place) => onChange(toTypedPlace({ ...place, address: place.label }))}
      />
      <div className="line muted" role="status">
        {pin ? <IconMapPinFilled size={14} /> : <IconMapPinOff size={14} />}
        {pin ? `${t.placed}: ${formatPoint(pin)}` : t.notPlaced}
      </div>
    </div>
  );
}

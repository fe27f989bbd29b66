import type { Case, Place, Point, Priority } from '../api/types';
import { findPoint } from '../map/points';
import { orNull } from '../ui/useFields';

export interface DraftPin extends Point {
  /** The address that came with the point, if one did. */
  label: string | null;
  source: 'search' | 'click' | 'saved';
  found?: Pick<Place, 'kind' | 'accuracyMeters'>;
}

/** A case as it is being typed. */
export interface Draft {
  reason: Case['reason'];
  priority: Priority;
  phone: string;
  address: string;
  note: string;
  time: string;
  pin: DraftPin | null;
}

export const BLANK_DRAFT: Draft = {
  reason: 'medical',
  priority: 'yellow',
  phone: '',
  address: '',
  note: '',
  time: '',
  pin: null,
};

export function toDraft(saved: Case): Draft {
  const point = findPoint(saved);
  return {
    ...BLANK_DRAFT,
    reason: saved.reason,
    priority: saved.priority,
    phone: saved.phone ?? '',
    address: saved.address ?? '',
    note: saved.note ?? '',
    pin: point && { ...point, label: saved.address, source: 'saved' },
  };
}

export function toBody({ reason, priority, phone, address, note, pin }: Draft) {
  const place = { lat: pin?.lat ?? null, lon: pin?.lon ?? null };
  return { reason, priority, phone: orNull(phone), address: orNull(address), note: orNull(note), ...place };
}

/** A door number may be added to a found address. Typing a different one takes the pin away, lest a unit go to the old one. */
export function withAddress(draft: Draft, address: string): Draft {
  const { pin } = draft;
  const street = pin?.source === 'search' ? pin.label?.split(',')[0] : undefined;
  return { ...draft, address, pin: street && !address.includes(street) ? null : pin };
}

export function withPlace(draft: Draft, { lat, lon, label, kind, accuracyMeters }: Place): Draft {
  return { ...draft, address: label, pin: { lat, lon, label, source: 'search', found: { kind, accuracyMeters } } };
}

/** An address that only came with the old point goes with it. What the caller said stays. */
export function withClick(draft: Draft, point: Point): Draft {
  const cameWithPin = draft.pin?.source !== 'saved' && draft.address === draft.pin?.label;
  return { ...draft, address: cameWithPin ? '' : draft.address, pin: { ...point, label: null, source: 'click' } };
}

export function withNearestAddress(draft: Draft, point: Point, label: string): Draft {
  const { pin } = draft;
  if (pin?.lat !== point.lat || pin.lon !== point.lon) return draft;
  return { ...draft, address: draft.address || label, pin: { ...pin, label } };
}

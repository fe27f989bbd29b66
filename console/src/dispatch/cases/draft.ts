import type { Case, Place, Point, Priority } from '../../core/api/types';
import { orNull } from '../../core/ui/useFields';
import { findPoint } from '../../geography/map/points';
import { formatPhone } from '../callers/phones';

export interface DraftPin extends Point {
  /** The address that came with the point, if one did. */
  label: string | null;
  source: 'search' | 'stored' | 'fix' | 'click' | 'saved';
  found?: Pick<Place, 'kind' | 'accuracyMeters'>;
}

export type Risk = Case['risks'][number];
export type Destination = NonNullable<Case['destination']>;

interface DraftCall {
  id: number;
  phone: string | null;
}

export const NO_DESTINATION: Destination = { hospital: null, address: null, lat: null, lon: null };

/** A case as it is being typed. */
export interface Draft {
  reason: Case['reason'];
  priority: Priority;
  phone: string;
  address: string;
  note: string;
  time: string;
  pin: DraftPin | null;
  risks: Risk[];
  forensic: boolean;
  destination: Destination;
  /** The call that reported the case. */
  call: DraftCall | null;
  metBy: string | null;
}

export const BLANK_DRAFT: Draft = {
  reason: 'medical',
  priority: 'yellow',
  phone: '',
  address: '',
  note: '',
  time: '',
  pin: null,
  risks: [],
  forensic: false,
  destination: NO_DESTINATION,
  call: null,
  metBy: null,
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
    risks: saved.risks,
    forensic: saved.forensic,
    destination: saved.destination ?? NO_DESTINATION,
  };
}

export function toBody({ reason, priority, phone, address, note, pin, risks, forensic, destination }: Draft) {
  const place = { lat: pin?.lat ?? null, lon: pin?.lon ?? null };
  const goesSomewhere = reason === 'transfer' && Boolean(destination.hospital ?? destination.address?.trim());
  const told = { phone: orNull(phone), address: orNull(address), note: orNull(note) };
  return { reason, priority, ...told, ...place, risks, forensic, destination: goesSomewhere ? destination : null };
}

const phoneOf = (call: DraftCall | null) => formatPhone(call?.phone ?? '');

/** Moves a draft to another call. A typed phone number stays, while one that came with the old call is replaced. */
export function withCall(draft: Draft, call: DraftCall | undefined): Draft {
  const next = call ? { id: call.id, phone: call.phone } : null;
  return { ...draft, call: next, phone: draft.phone === phoneOf(draft.call) ? phoneOf(next) : draft.phone };
}

/** An untouched form follows the call in hand. One that was written in keeps its own, lest two callers be mixed up. */
export function followCall(draft: Draft, call: DraftCall | undefined): Draft {
  const untouched = JSON.stringify(withCall(draft, undefined)) === JSON.stringify(BLANK_DRAFT);
  return untouched && draft.call?.id !== call?.id ? withCall(draft, call) : draft;
}

/** A door number may be added to a found address. Typing a different one takes the pin away, lest a unit go to the old one. */
export function withAddress(draft: Draft, address: string): Draft {
  const { pin } = draft;
  const street = pin?.source === 'search' || pin?.source === 'stored' ? pin.label?.split(',')[0] : undefined;
  return { ...draft, address, pin: street && !address.includes(street) ? null : pin };
}

export function withPlace(draft: Draft, { lat, lon, label, kind, accuracyMeters }: Place): Draft {
  return { ...draft, address: label, pin: { lat, lon, label, source: 'search', found: { kind, accuracyMeters } } };
}

/** A stored address that the caller has confirmed. No pin of another place may stay with it. */
export function withStoredAddress(draft: Draft, address: string, point: Point | null): Draft {
  return { ...draft, address, pin: point && { ...point, label: address, source: 'stored' } };
}

/** A handset's location that the caller has confirmed. What they said of the address stays, as it does for a click. */
export function withFix(draft: Draft, point: Point, nearest: string | null): Draft {
  const address = withClick(draft, point).address || (nearest ?? '');
  return { ...draft, address, pin: { ...point, label: nearest, source: 'fix' } };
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

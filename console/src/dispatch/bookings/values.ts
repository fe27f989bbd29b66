import type { Hospital, Priority } from '../../core/api/types';
import { fromWallTime, toWallTime } from '../../core/time/format';
import { orNull } from '../../core/ui/useFields';
import { fromTypedPlace, NO_PLACE, toTypedPlace, type TypedPlace } from '../../geography/addresses/PlaceInput';
import type { Booking } from './queries';

type Kind = 'toHospital' | 'toHome' | 'standby' | 'protocol';

/** A booking as it is being typed. */
export interface Values {
  kind: Kind;
  dueAt: string;
  priority: Priority;
  fromHospital: string | null;
  from: TypedPlace;
  toHospital: string | null;
  to: TypedPlace;
  phone: string;
  note: string;
}

export const BLANK: Values = {
  kind: 'toHospital',
  dueAt: '',
  priority: 'green',
  fromHospital: null,
  from: NO_PLACE,
  toHospital: null,
  to: NO_PLACE,
  phone: '',
  note: '',
};

export const isTransfer = (kind: Kind) => kind === 'toHospital' || kind === 'toHome';

export function getKind({ reason, destination }: Pick<Booking['details'], 'reason' | 'destination'>): Kind {
  if (reason === 'standby' || reason === 'protocol') return reason;
  return destination?.hospital === null ? 'toHome' : 'toHospital';
}

export function toValues({ details, dueAt }: Booking, hospitals: Hospital[], timeZone: string): Values {
  return {
    kind: getKind(details),
    dueAt: toWallTime(dueAt, timeZone),
    priority: details.priority,
    fromHospital: hospitals.find(({ name, lat }) => name === details.address && lat === details.lat)?.id ?? null,
    from: toTypedPlace(details),
    toHospital: details.destination?.hospital ?? null,
    to: details.destination ? toTypedPlace(details.destination) : NO_PLACE,
    phone: details.phone ?? '',
    note: details.note ?? '',
  };
}

export function toBody(values: Values, hospitals: Hospital[], timeZone: string) {
  const { kind, priority, phone, note } = values;
  const origin = hospitals.find(({ id }) => isTransfer(kind) && id === values.fromHospital);
  const destination = kind === 'toHome' ? fromTypedPlace(values.to) : { hospital: values.toHospital };
  return {
    dueAt: fromWallTime(values.dueAt, timeZone) ?? '',
    details: {
      ...(isTransfer(kind) ? { reason: 'transfer' as const, destination } : { reason: kind }),
      ...(origin ? { address: origin.name, lat: origin.lat, lon: origin.lon } : fromTypedPlace(values.from)),
      priority,
      phone: orNull(phone),
      note: orNull(note),
    },
  };
}

import { useCan } from '../../core/access/session';
import { useLanguage } from '../../core/i18n/language';
import { useCentre } from '../../core/time/centre';
import { formatDate, toWallTime } from '../../core/time/format';
import { href } from '../../core/ui/route';
import { hospitalHref } from '../../dispatch/admissions/HospitalsScreen';
import { useBookings } from '../../dispatch/bookings/queries';
import { useBookingTexts } from '../../dispatch/bookings/texts';
import { getKind } from '../../dispatch/bookings/values';
import { useCallBacks } from '../../dispatch/calls/queries';
import { useOpenCases } from '../../dispatch/cases/queries';
import { useCaseTexts } from '../../dispatch/cases/texts';
import { useFormList } from '../../dispatch/forms/queries';
import { useDeliveries } from '../../dispatch/partners/queries';
import { useOpenTrips } from '../../dispatch/trips/queries';
import { useTripTexts } from '../../dispatch/trips/texts';
import { useMarks } from '../../geography/roads/queries';
import { useRoadTexts } from '../../geography/roads/texts';
import { nameOf, useHospitals, useUnits } from '../fleet/queries';
import { useFleetTexts } from '../fleet/texts';
import { useDutyReason } from '../fleet/useDutyReason';
import type { OpenWork } from './queries';

type Id = number | string;
type Parts = (string | null | undefined)[];

export type WorkWording = (id: Id) => { parts: Parts; link: string | false; settled: boolean };

/** An item that is no longer among the records has been settled, and only its number is left to show. */
function word<Item extends { id: Id }>(
  records: Item[] | undefined,
  describe: (item: Item) => Parts,
  linkTo: (id: Id, item?: Item) => string | false,
  isOpen: (item: Item) => boolean = () => true,
): WorkWording {
  const byId = new Map(records?.map((item) => [item.id, item]));
  return (id) => {
    const item = byId.get(id);
    const settled = item ? !isOpen(item) : records !== undefined;
    return { parts: item ? describe(item) : [`#${id}`], link: linkTo(id, item), settled };
  };
}

/** For each kind of open work, how to tell one item and where it is dealt with. */
export function useWorkWording(): Record<keyof OpenWork, WorkWording> {
  const cases = useCaseTexts();
  const fleet = useFleetTexts();
  const trips = useTripTexts();
  const bookings = useBookingTexts();
  const roads = useRoadTexts();
  const language = useLanguage();
  const { timeZone } = useCentre();
  const units = useUnits().data;
  const dutyReasonOf = useDutyReason();
  const readsForms = useCan('patientRecords');
  const books = useCan('dispatchTransfers');
  const when = (time: string) =>
    `${formatDate(Date.parse(time), timeZone, language)} ${toWallTime(time, timeZone).slice(11)}`;
  const caseOf = (subject = '') => /^case\/(\d+)$/.exec(subject)?.[1];

  const wordCase = word(
    useOpenCases().data,
    ({ id, priority, reason, address }) => [`#${id}`, cases.priorities[priority], cases.reasons[reason], address],
    (id) => href('dispatch', id),
  );
  const wordForm = word(
    useFormList().data,
    ({ protocolNumber, unit, reason }) => [protocolNumber, nameOf(units, unit), cases.reasons[reason]],
    (id) => readsForms && href('records', 'forms', id),
  );
  return {
    waitingCases: wordCase,
    activeCases: wordCase,
    openForms: wordForm,
    forensicForms: wordForm,
    callBacks: word(
      useCallBacks().data,
      ({ phone, arrivedAt }) => [phone, when(arrivedAt)],
      () => href('calls', 'back'),
    ),
    bookings: word(
      useBookings().data,
      ({ dueAt, details }) => [when(dueAt), bookings.kinds[getKind(details)], details.address],
      () => books && href('transfers'),
      ({ state }) => state === 'booked',
    ),
    trips: word(
      useOpenTrips().data,
      ({ unit, purpose, state }) => [nameOf(units, unit), trips.purposes[purpose], trips.states[state]],
      () => href('shift', 'trips'),
    ),
    undelivered: word(
      useDeliveries().data,
      ({ partner, subject, createdAt }) => [
        partner,
        caseOf(subject) && cases.case(Number(caseOf(subject))),
        when(createdAt),
      ],
      (_, delivery) => caseOf(delivery?.subject) !== undefined && href('dispatch', caseOf(delivery?.subject) ?? ''),
    ),
    unitsOut: word(
      units,
      (unit) => [unit.name, fleet.statuses[unit.status], dutyReasonOf(unit)],
      () => href('fleet', 'units'),
      ({ duty }) => duty !== 'onDuty',
    ),
    divertedHospitals: word(
      useHospitals().data,
      ({ name, diversion }) => [name, diversion?.reason],
      (id) => hospitalHref(String(id)),
      ({ diversion }) => diversion !== null,
    ),
    roadMarks: word(
      useMarks().data,
      ({ kind, street, note }) => [roads.kinds[kind], street, note],
      () => href('roads', 'marks'),
    ),
  };
}

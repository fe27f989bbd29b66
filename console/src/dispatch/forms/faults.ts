import { IDENTITY_DIGITS, isIdentityNumber } from './identity';
import { isMeasured, type Measure, MEASURES, toNumber, type Values } from './values';

/** `certain` if more typing cannot mend it, so that it is worth saying at once. */
export type Fault = { certain: boolean } & (
  { kind: 'identity' | 'needed' } | { kind: 'whole' | 'decimal'; least: number; most: number }
);

const ODOMETER_END = 9_999_999;

/** The server's own ranges, which only keep out slips of the fingers. */
const RANGES: Record<Measure, [least: number, most: number]> = {
  systolic: [0, 350],
  diastolic: [0, 250],
  pulse: [0, 350],
  respiration: [0, 120],
  saturation: [0, 100],
  temperature: [10, 47],
  glucose: [0, 2000],
};

/** Finds the faults, by field name. A field in a list is named as in `vitals.0.pulse`. */
export function findFaults(values: Values): Map<string, Fault> {
  const faults = new Map<string, Fault>();

  function checkNumber(field: string, text: string, least: number, most: number, kind: 'whole' | 'decimal' = 'whole') {
    const value = toNumber(text);
    if (value === null) return;
    const certain = !(value <= most) || (kind === 'whole' && !/^\d+$/.test(text.trim()));
    if (certain || value < least) faults.set(field, { kind, least, most, certain });
  }

  const identity = values.identityNumber.trim();
  if (identity && !isIdentityNumber(identity)) {
    const certain = identity.length >= IDENTITY_DIGITS || /^0|\D/.test(identity);
    faults.set('identityNumber', { kind: 'identity', certain });
  }
  checkNumber('age', values.age, 0, 130);
  values.vitals.forEach((set, row) => {
    if (isMeasured(set) && !set.time.wall) faults.set(`vitals.${row}.time`, { kind: 'needed', certain: false });
    for (const measure of MEASURES) {
      const [least, most] = RANGES[measure];
      const ceiling = (measure === 'diastolic' && toNumber(set.systolic)) || most;
      const kind = measure === 'temperature' ? 'decimal' : 'whole';
      checkNumber(`vitals.${row}.${measure}`, set[measure], least, ceiling, kind);
    }
  });
  values.consumables.forEach(({ item, quantity }, row) => {
    if (item.trim()) checkNumber(`consumables.${row}.quantity`, quantity.trim() || '0', 1, 1000);
  });
  checkNumber('odometerOut', values.odometerOut, 0, ODOMETER_END);
  checkNumber('odometerIn', values.odometerIn, toNumber(values.odometerOut) || 0, ODOMETER_END);
  return faults;
}

import { expect, test } from 'vitest';
import { findFaults } from './faults';
import { isIdentityNumber } from './identity';
import type { Content } from './queries';
import { findCode, findGlasgowScore, startVitals, toContent, toValues } from './values';

const ZONE = 'Europe/Istanbul';

const saved: Content = {
  name: 'Ayşe Işık',
  identityNumber: '10000000146',
  otherIdentity: null,
  age: 0,
  sex: 'female',
  homeAddress: null,
  insurance: null,
  plates: ['34 AB 123', '06 C 45'],
  findings: 'Soluk\nterli',
  vitals: [
    {
      time: '2026-03-01T09:30:41Z',
      systolic: 0,
      diastolic: null,
      pulse: 0,
      respiration: null,
      saturation: 88,
      temperature: 36.6,
      glucose: null,
    },
  ],
  glasgowEye: 3,
  glasgowVerbal: 4,
  glasgowMotor: 6,
  diagnoses: ['I21.9'],
  treatment: null,
  consumables: [{ item: 'Branül', quantity: 2 }],
  outcome: null,
  odometerOut: 1200,
  odometerIn: null,
  policeReportedAt: '2026-03-01T10:00:07Z',
  policeReference: null,
  remarks: null,
};
const values = toValues(saved, [], ZONE);

test('a form that nobody touched goes back as it came, seconds and zeros too', () => {
  const withEmptyRow = { ...values, vitals: [...values.vitals, startVitals({ wall: '', exact: null })] };
  expect(toContent(withEmptyRow, ZONE)).toEqual(saved);
  expect(findFaults(withEmptyRow).size).toBe(0);
});

test('an identity number is checked, also where its weighted difference is negative', () => {
  expect(['10000000146', '19090909018'].filter(isIdentityNumber)).toHaveLength(2);
  expect(['10000000147', '10000000156', '1000000014', '00000000000'].filter(isIdentityNumber)).toEqual([]);
});

test('a fault is certain only when more typing cannot mend it', () => {
  const vitals = values.vitals.map((set) => ({ ...set, systolic: '80', diastolic: '120', temperature: '3' }));
  const faults = findFaults({ ...values, identityNumber: '1000', age: '4,5', odometerIn: '12', vitals });
  expect(Object.fromEntries([...faults].map(([field, { certain }]) => [field, certain]))).toEqual({
    identityNumber: false,
    age: true,
    'vitals.0.diastolic': true,
    'vitals.0.temperature': false,
    odometerIn: false,
  });
});

test('a typed code gets its capital and its full stop, and Glasgow a sum only when it is whole', () => {
  expect(['i219', 'ı21.9', 'İ21', 'kalp'].map(findCode)).toEqual(['I21.9', 'I21.9', 'I21', undefined]);
  expect([values, { ...values, glasgowEye: '' }].map(findGlasgowScore)).toEqual([13, null]);
});

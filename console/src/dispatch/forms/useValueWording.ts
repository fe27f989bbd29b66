import { useLanguage } from '../../core/i18n/language';
import { useCentre } from '../../core/time/centre';
import { formatDate, formatTime } from '../../core/time/format';
import type { Content, Diagnosis, Vitals } from './queries';
import { MEASURES } from './values';
import { useFormWords } from './words';

export const describeDiagnosis = ({ code, name }: Diagnosis) => (code === name ? code : `${code} ${name}`);

/** Puts a field's value into words, whether it is the present one or one that was corrected. */
export function useValueWording(named: Diagnosis[]) {
  const words = useFormWords();
  const language = useLanguage();
  const { timeZone } = useCentre();
  const when = (time: string) =>
    `${formatDate(Date.parse(time), timeZone, language)} ${formatTime(Date.parse(time), timeZone)}`;
  const describeVitals = (set: Vitals) =>
    `${when(set.time)}: ${MEASURES.filter((measure) => set[measure] !== null)
      .map((measure) => `${words.measures[measure]} ${set[measure]} ${words.units[measure]}`)
      .join(', ')}`;
  const choices: Partial<Record<string, Record<string, string>>> = words;

  const wordings: { [Field in keyof Content]?: (value: NonNullable<Content[Field]>) => string[] } = {
    plates: (plates) => [plates.join(', ')],
    vitals: (sets) => sets.map(describeVitals),
    diagnoses: (codes) =>
      codes.map((code) => describeDiagnosis(named.find((known) => known.code === code) ?? { code, name: code })),
    consumables: (used) => used.map(({ item, quantity }) => `${quantity} × ${item}`),
    policeReportedAt: (time) => [when(time)],
  };

  return <Field extends keyof Content>(field: Field, value: Content[Field]): string => {
    if (value === null) return '';
    const plain = typeof value === 'object' ? '' : String(value);
    return wordings[field]?.(value).join('\n') ?? choices[field]?.[plain] ?? plain;
  };
}

import { CloseButton, Combobox, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Diagnosis } from './queries';
import { useFormTexts } from './texts';
import { describeDiagnosis } from './useValueWording';
import { findCode } from './values';
import { useFormWords } from './words';

interface Props {
  value: Diagnosis[];
  onChange: (diagnoses: Diagnosis[]) => void;
  error?: string;
}

/** Searches the centre's ICD-10 list. A code that is not on it can be typed, so that a missing list stops nobody. */
export function DiagnosisInput({ value, onChange, error }: Props) {
  const t = useFormTexts();
  const words = useFormWords();
  const combobox = useCombobox();
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim(), 120);
  const search = useQuery({
    queryKey: ['diagnoses', q],
    queryFn: async () => (await get(api.GET('/diagnoses', { params: { query: { q } } }))).items,
    enabled: q.length >= 2,
  });
  // Enter must never take a result of what was typed a moment ago.
  const settled = q === typed.trim() && !search.isPending;
  const found = settled ? (search.data ?? []) : [];
  const code = settled ? findCode(q) : undefined;
  const offers = code && !found.some((each) => each.code === code) ? [{ code, name: code }, ...found] : found;

  const { selectFirstOption } = combobox;
  useEffect(() => {
    if (settled) selectFirstOption();
  }, [settled, q, selectFirstOption]);

  const without = (unwanted: string) => value.filter((each) => each.code !== unwanted);

  return (
    <div>
      <Combobox
        store={combobox}
        shadow="md"
        onOptionSubmit={(chosen) => {
          onChange([...without(chosen), ...offers.filter((offer) => offer.code === chosen)]);
          setTyped('');
          combobox.closeDropdown();
        }}
      >
        <Combobox.Target withExpandedAttribute>
          <TextInput
            label={words.fields.diagnoses}
            placeholder={t.diagnosisHint}
            leftSection={<IconSearch size={15} />}
            maxLength={200}
            error={error}
            value={typed}
            onChange={(event) => {
              setTyped(event.currentTarget.value);
              combobox.openDropdown();
            }}
            onFocus={() => typed && combobox.openDropdown()}
            onBlur={() => combobox.closeDropdown()}
          />
        </Combobox.Target>
        <Combobox.Dropdown hidden={!settled}>
          <Combobox.Options mah={260} style={{ overflowY: 'auto' }}>
            {offers.map(({ code, name }) => (
              <Combobox.Option key={code} value={code}>
                <strong>{code}</strong> {name === code ? t.useCode : name}
              </Combobox.Option>
            ))}
            {offers.length === 0 && <Combobox.Empty>{t.noDiagnosis}</Combobox.Empty>}
          </Combobox.Options>
        </Combobox.Dropdown>
      </Combobox>
      <ul aria-label={words.fields.diagnoses}>
        {value.map((diagnosis) => (
          <li key={diagnosis.code} className="line">
            <strong>{describeDiagnosis(diagnosis)}</strong>
            <CloseButton
              aria-label={`${t.remove}: ${diagnosis.code}`}
              onClick={() => onChange(without(diagnosis.code))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}

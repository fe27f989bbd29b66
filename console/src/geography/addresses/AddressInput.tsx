import { Combobox, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type Ref, useEffect } from 'react';
import type { Place } from '../../core/api/types';
import { useMapSummary } from '../map/queries';
import { Exactness } from './Exactness';
import { usePlaceSearch } from './queries';
import { useAddressTexts } from './texts';

interface Props {
  ref?: Ref<HTMLInputElement>;
  label?: string;
  value: string;
  onChange: (text: string) => void;
  onChoose: (place: Place) => void;
}

/** Free text that offers places. None is highlighted or chosen until a person does so: namesakes are common. */
export function AddressInput({ ref, label, value, onChange, onChoose }: Props) {
  const t = useAddressTexts();
  const combobox = useCombobox();
  const map = useMapSummary();
  const hasMap = Boolean(map);
  const [query] = useDebouncedValue(value.trim(), 100);
  const searching = hasMap && combobox.dropdownOpened && query.length >= 2;
  const search = usePlaceSearch(query, searching);
  const places = searching ? search.data : undefined;

  // The highlight is a position in the list, and must not pass to another place when new results arrive.
  const { resetSelectedOption } = combobox;
  useEffect(() => resetSelectedOption(), [places, resetSelectedOption]);

  return (
    <Combobox
      store={combobox}
      shadow="md"
      onOptionSubmit={(index) => {
        const place = places?.[Number(index)];
        if (place) onChoose(place);
        combobox.closeDropdown();
      }}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          ref={ref}
          label={label ?? t.address}
          placeholder={t.addressHint}
          leftSection={hasMap && <IconSearch size={15} />}
          spellCheck={false}
          value={value}
          onChange={(event) => {
            onChange(event.currentTarget.value);
            // The search also runs before it is known whether there is a map, since an address may be pasted at once.
            if (map !== null) combobox.openDropdown();
          }}
          onBlur={() => combobox.closeDropdown()}
          onKeyDown={(event) => {
            if (event.key === 'Enter') event.preventDefault();
            if (event.key === 'Escape' && combobox.dropdownOpened) event.stopPropagation();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!searching || (!places && !search.error)}>
        <Combobox.Options aria-label={t.address} aria-busy={query !== value.trim() || search.isPlaceholderData}>
          {places?.map((place, index) => (
            <Combobox.Option key={`${place.label} ${place.lat} ${place.lon}`} value={String(index)}>
              <Result place={place} />
            </Combobox.Option>
          ))}
          {!places?.length && <Combobox.Empty>{search.error ? t.searchFailed : t.noResults}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}

function Result({ place }: { place: Place }) {
  const t = useAddressTexts();
  const { name, label } = place;
  return (
    <>
      {label.startsWith(name) && <strong>{name}</strong>}
      {label.startsWith(name) ? label.slice(name.length) : label}
      <small className="line">
        <Exactness place={place} />
        {place.corrected && <strong className="end">≈ {t.corrected}</strong>}
      </small>
    </>
  );
}

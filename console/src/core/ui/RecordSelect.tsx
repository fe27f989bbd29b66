import { type ComboboxItem, Select, type SelectProps } from '@mantine/core';
import { matches } from '../i18n/turkish';
import { useCommonTexts } from './texts';

/** One of many records, found by typing with or without Turkish letters. */
export function RecordSelect({ records = [], ...props }: SelectProps & { records?: { id: string; name: string }[] }) {
  const t = useCommonTexts();
  return (
    <Select
      searchable
      required
      selectFirstOptionOnChange
      allowDeselect={false}
      nothingFoundMessage={t.noMatch}
      data={records.map(({ id, name }) => ({ value: id, label: name }))}
      filter={({ options, search }) => (options as ComboboxItem[]).filter(({ label }) => matches(search, label))}
      {...props}
    />
  );
}

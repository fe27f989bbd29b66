import { NativeSelect, Radio, Stack } from '@mantine/core';

interface ChoiceProps<T extends string> {
  label: string;
  /** The label of each value, in the order to offer them. */
  options: Partial<Record<T, string>>;
  value: T;
  onChange: (value: T) => void;
}

const listOptions = (options: Partial<Record<string, string>>) =>
  Object.entries(options).map(([value, label]) => ({ value, label: label ?? value }));

/** One of an enum's values, in the browser's own list: typing a letter picks, with no menu to open. */
export function Choice<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  return (
    <NativeSelect
      label={label}
      data={listOptions(options)}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as T)}
    />
  );
}

/** Like `Choice`, but with every value in sight. It is meant to come first in a dialog. */
export function RadioChoice<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  return (
    <Radio.Group label={label} value={value} onChange={onChange}>
      <Stack gap={8} mt={6}>
        {listOptions(options).map((option) => (
          <Radio key={option.value} {...option} data-autofocus={option.value === value || undefined} />
        ))}
      </Stack>
    </Radio.Group>
  );
}

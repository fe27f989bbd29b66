import { TextInput, type TextInputProps } from '@mantine/core';
import { TIME_OF_DAY } from './format';
import { useTimeTexts } from './texts';

/** An optional time of day, for what was heard by radio. `findInstant` reads it. */
export function EarlierTimeInput(props: TextInputProps) {
  const t = useTimeTexts();
  return <TextInput placeholder={t.now} pattern={TIME_OF_DAY.source} title={t.timeFormat} {...props} />;
}

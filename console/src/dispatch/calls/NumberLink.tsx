import { Anchor } from '@mantine/core';
import { lookUpNumber } from '../callers/lookUp';
import { CallNumber } from './CallNumber';
import type { Call } from './queries';

/** A call's number in a list, which leads to what is known of it. */
export function NumberLink({ call }: { call: Call }) {
  const { phone } = call;
  return phone ? (
    <Anchor component="button" className="timer" underline="hover" fw={620} onClick={() => lookUpNumber(phone)}>
      <CallNumber call={call} />
    </Anchor>
  ) : (
    <CallNumber call={call} />
  );
}

import type { MouseEvent } from 'react';

/** An `onClickCapture` for a list that closes up: a double click must not answer the row that moved under the pointer. */
export function ignoreSecondClick(event: MouseEvent) {
  if (event.detail > 1) event.stopPropagation();
}

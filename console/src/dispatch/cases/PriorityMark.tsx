import type { Priority } from '../../core/api/types';
import { useCaseTexts } from './texts';

const SHAPES: Record<Priority, string> = {
  red: 'M8 1.2 15.4 14.2H.6Z',
  yellow: 'M8 .8 15.2 8 8 15.2.8 8Z',
  green: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2Z',
};

/** A colour and a shape: triangle, diamond, circle. `named` adds the word. */
export function PriorityMark({
  priority,
  named = false,
  size = 14,
}: {
  priority: Priority;
  named?: boolean;
  size?: number;
}) {
  const name = useCaseTexts().priorities[priority];
  return (
    <>
      <svg viewBox="0 0 16 16" width={size} height={size} role="img" aria-label={name} aria-hidden={named}>
        <path
          d={SHAPES[priority]}
          fill={`var(--${priority})`}
          stroke="#0005"
          strokeWidth={0.6}
          strokeLinejoin="round"
        />
      </svg>
      {named && name}
    </>
  );
}

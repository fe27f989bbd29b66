import { Anchor, Stack } from '@mantine/core';
import { useState } from 'react';
import type { OpenWork } from './queries';
import { useStaffTexts } from './texts';
import { useWorkWording, type WorkWording } from './useWorkWording';

/** A longer list starts folded, so that it does not hide the others. */
const MOST_UNFOLDED = 8;

/** What is open, or was at a handover. Each item is told as it is now. */
export function OpenWorkList({ work }: { work: OpenWork }) {
  const t = useStaffTexts();
  const wordings = useWorkWording();
  const kinds = (Object.keys(t.work) as (keyof OpenWork)[]).filter((kind) => work[kind].length > 0);
  return (
    <Stack gap="xs">
      {kinds.length === 0 && <span className="muted">{t.nothingOpen}</span>}
      {kinds.map((kind) => (
        <Items key={kind} title={t.work[kind]} ids={work[kind]} wording={wordings[kind]} />
      ))}
    </Stack>
  );
}

function Items({ title, ids, wording }: { title: string; ids: (number | string)[]; wording: WorkWording }) {
  const t = useStaffTexts();
  const [startsOpen] = useState(ids.length <= MOST_UNFOLDED);
  return (
    <details open={startsOpen}>
      <summary>
        {title} ({ids.length})
      </summary>
      <ul aria-label={title}>
        {ids.map((id) => {
          const { parts, link, settled } = wording(id);
          const text = parts.filter(Boolean).join(' · ');
          return (
            <li key={id} className="typed" style={{ padding: '2px 0 0 14px' }}>
              {link ? <Anchor href={link}>{text}</Anchor> : text}{' '}
              {settled && <span className="muted">{t.settled}</span>}
            </li>
          );
        })}
      </ul>
    </details>
  );
}

import { Stack } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { useMe } from '../../core/access/session';
import { useStore } from '../../core/ui/store';
import { useOutbox } from '../../vehicles/crew/context';
import { registerServiceWorker } from '../../vehicles/crew/device';
import { keepOfflineCache } from '../../vehicles/crew/offlineCache';
import { OutboxState } from '../../vehicles/crew/OutboxState';
import classes from './incidents.module.css';
import { useRpmCoding } from './queries';
import { useIncidentTexts } from './texts';

const SHOWN = 8;

/** Keeps a screen working without a connection. For a crew, `CrewApp` does so already. */
export function OfflineScreen({ children }: { children: ReactNode }) {
  const isCrew = useMe().unit !== null;
  useEffect(() => (isCrew ? undefined : registerServiceWorker()), [isCrew]);
  useEffect(() => (isCrew ? undefined : keepOfflineCache()), [isCrew]);
  useRpmCoding();
  return (
    <Stack gap="xs" className={classes.phone}>
      {!isCrew && <OutboxState />}
      {children}
    </Stack>
  );
}

export interface Entered {
  tag: string;
  time: string;
  note: ReactNode;
}

/** What was entered here, the newest first, and whether the centre has it. */
export function EnteredList({ entries }: { entries: Entered[] }) {
  const t = useIncidentTexts();
  const unsent = useStore(useOutbox());
  return (
    <ul aria-live="polite">
      {entries.slice(0, SHOWN).map(({ tag, time, note }) => {
        const kept = unsent.find(
          ({ action }) =>
            (action.kind === 'assessment' || action.kind === 'scan') && action.form.tag === tag && action.time === time,
        );
        return (
          <li key={tag + time} className="line">
            <strong className="truncate">{tag}</strong> <span className="truncate">{note}</span>
            <span className="end muted">{!kept ? t.atCentre : kept.refusal ? t.refused : t.onDevice}</span>
          </li>
        );
      })}
    </ul>
  );
}

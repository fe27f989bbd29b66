import { IconAlertTriangle, IconHandStop } from '@tabler/icons-react';
import classes from './hazards.module.css';
import type { HazardKind } from './queries';
import { useHazardTexts } from './texts';

export function HazardMark({ kind }: { kind: HazardKind }) {
  const Icon = kind === 'waitForPolice' ? IconHandStop : IconAlertTriangle;
  return (
    <span className={classes.mark}>
      <Icon size="1.1em" aria-hidden />
      {useHazardTexts().kinds[kind]}
    </span>
  );
}

/** The kinds alone, side by side. Nothing if there are none. */
export function HazardMarks({ kinds }: { kinds: HazardKind[] }) {
  if (kinds.length === 0) return null;
  return (
    <span className={classes.marks}>
      {[...new Set(kinds)].map((kind) => (
        <HazardMark key={kind} kind={kind} />
      ))}
    </span>
  );
}

/** Each hazard with what was said of it. Nothing if there are none. */
export function HazardList({ hazards }: { hazards: { kind: HazardKind; note: string | null }[] }) {
  const t = useHazardTexts();
  if (hazards.length === 0) return null;
  return (
    <ul aria-label={t.hazards} className={classes.marks} style={{ flexDirection: 'column' }}>
      {hazards.map(({ kind, note }, index) => (
        <li key={index} className="typed">
          <HazardMark kind={kind} /> {note}
        </li>
      ))}
    </ul>
  );
}

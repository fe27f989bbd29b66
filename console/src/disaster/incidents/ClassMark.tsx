import { Tag } from '../../core/ui/Tag';
import classes from './incidents.module.css';
import type { Casualty, Triage } from './queries';
import { useIncidentTexts } from './texts';

export function ClassMark({ triage, deathToConfirm = false }: { triage: Triage | null; deathToConfirm?: boolean }) {
  const t = useIncidentTexts();
  return (
    <span>
      <span className={classes.mark} data-class={triage} title={triage ? undefined : t.unassessed}>
        {triage ?? '?'}
      </span>{' '}
      {deathToConfirm && <Tag strong>{t.deathToConfirm}</Tag>}
    </span>
  );
}

/** The score as it was taken, and what it may have fallen to. */
export function Score({ rpm, estimatedRpm }: Pick<Casualty, 'rpm' | 'estimatedRpm'>) {
  const t = useIncidentTexts();
  return (
    <>
      {rpm ?? '–'}
      {estimatedRpm !== null && estimatedRpm !== rpm && (
        <span className="muted" title={t.estimateNote}>
          {' '}
          → {estimatedRpm} ({t.estimate})
        </span>
      )}
    </>
  );
}

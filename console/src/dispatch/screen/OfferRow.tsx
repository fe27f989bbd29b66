import { IconStethoscope } from '@tabler/icons-react';
import type { MouseEvent } from 'react';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance, formatDuration, formatExactDuration } from '../../core/time/format';
import { Tag } from '../../core/ui/Tag';
import { FixAge, useIsStale } from '../../resources/fleet/FixAge';
import { useUnits } from '../../resources/fleet/queries';
import { useFleetTexts } from '../../resources/fleet/texts';
import classes from './dispatch.module.css';
import type { Offer } from './offers';
import { useDispatchTexts } from './texts';

interface Props {
  offer: Offer;
  rank: number | undefined;
  sendable: boolean;
  chosen: boolean;
  onChoose: () => void;
  onSend: () => void;
}

export function OfferRow({ offer: { candidate, group, dropped }, rank, sendable, chosen, onChoose, onSend }: Props) {
  const t = useDispatchTexts();
  const fleet = useFleetTexts();
  const language = useLanguage();
  const unit = useUnits().data?.find(({ id }) => id === candidate.unit);
  const { name, kind, physician, etaSeconds, distanceMeters, freeInSeconds } = candidate;
  const { status, case: caseId } = dropped && unit ? unit : candidate;
  const fixTime = unit?.position.time ?? candidate.fixTime;
  const stale = useIsStale(fixTime);
  const action = !chosen ? t.choose : group === 'divertible' ? t.divert : t.send;

  // A key press counts no clicks. The second click of a double click comes too soon to be a decision.
  const activate = ({ detail: clicks }: MouseEvent) => (chosen && clicks < 2 ? onSend() : onChoose());

  return (
    <div className={classes.offer} data-chosen={(sendable && chosen) || undefined} data-dropped={dropped || undefined}>
      <span className="muted">{rank}</span>
      <span className="line">
        <strong className="truncate">{name}</strong>
        {physician && (
          <Tag>
            <IconStethoscope size={11} aria-hidden /> {fleet.physician}
          </Tag>
        )}
        <strong className="end timer">
          {etaSeconds === null || dropped ? '–' : formatExactDuration(etaSeconds, language)}
        </strong>
      </span>
      <span className="line muted">
        <span className="truncate">
          {[
            dropped && t.dropped,
            status === 'available' ? fleet.kinds[kind] : fleet.statuses[status],
            status === 'returning' && fleet.kinds[kind],
            status !== 'returning' && caseId !== null && `#${caseId}`,
            freeInSeconds !== null && `${t.freeIn} ~${formatDuration(freeInSeconds, language)}`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
        {(stale || fixTime === null) && <FixAge time={fixTime} />}
        <span className="end timer">
          {distanceMeters !== null && !dropped && formatDistance(distanceMeters, language)}
        </span>
      </span>
      {sendable && (
        <button
          type="button"
          data-row
          aria-label={`${action}: ${name}`}
          // A press must not focus the button, since focus chooses and the same click would then send.
          onMouseDown={(event) => event.preventDefault()}
          onFocus={onChoose}
          onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
          onClick={(event) => {
            activate(event);
            event.currentTarget.focus({ preventScroll: true });
          }}
        >
          {action}
        </button>
      )}
    </div>
  );
}

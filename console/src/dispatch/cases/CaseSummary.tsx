import { IconArrowRight, IconHeartbeat, IconMapPin, IconMapPinOff, IconNotes, IconPhone } from '@tabler/icons-react';
import type { Case } from '../../core/api/types';
import { Time } from '../../core/time/Time';
import { Tag } from '../../core/ui/Tag';
import { findPoint, formatPoint } from '../../geography/map/points';
import { nameOf, useHospitals } from '../../resources/fleet/queries';
import { HazardMarks } from '../hazards/HazardList';
import classes from './cases.module.css';
import { PriorityMark } from './PriorityMark';
import { useCaseTexts } from './texts';

export function CaseSummary({ current }: { current: Case }) {
  const t = useCaseTexts();
  const point = findPoint(current);
  return (
    <div className={classes.summary}>
      <div className="line">
        <strong className="line">
          <PriorityMark priority={current.priority} named size={16} /> · {t.reasons[current.reason]}
        </strong>
        <span className="end muted" title={current.openedBy}>
          <Time value={current.openedAt} />
        </span>
      </div>
      {(current.hazards.length > 0 || current.forensic || current.paper) && (
        <div className={classes.flags}>
          <HazardMarks kinds={current.hazards} />
          {current.forensic && <Tag strong>{t.forensic}</Tag>}
          {current.paper && <Tag>{t.paper}</Tag>}
        </div>
      )}
      <p>
        {point ? <IconMapPin aria-hidden /> : <IconMapPinOff aria-hidden />}
        <span className="typed">
          {current.address ?? (point && formatPoint(point))} {!point && <Tag strong>{t.noPlace}</Tag>}
        </span>
      </p>
      {current.destination && <DestinationLine destination={current.destination} />}
      {current.risks.length > 0 && (
        <p>
          <IconHeartbeat role="img" aria-label={t.extraQuestions} />
          <strong>{current.risks.map((risk) => t.risks[risk]).join(' · ')}</strong>
        </p>
      )}
      {current.note && (
        <p>
          <IconNotes role="img" aria-label={t.note} />
          <span className="typed">{current.note}</span>
        </p>
      )}
      {current.phone && (
        <p>
          <IconPhone role="img" aria-label={t.phone} />
          <span className="typed">{current.phone}</span>
        </p>
      )}
    </div>
  );
}

function DestinationLine({ destination }: { destination: NonNullable<Case['destination']> }) {
  const t = useCaseTexts();
  const hospital = nameOf(useHospitals().data, destination.hospital);
  return (
    <p>
      <IconArrowRight aria-hidden />
      <span className="typed">
        {t.destination}: <strong>{[hospital, destination.address].filter(Boolean).join(' · ')}</strong>
      </span>
    </p>
  );
}

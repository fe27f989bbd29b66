import {
  IconArrowNarrowUp,
  IconArrowsLeftRight,
  IconBarrierBlock,
  IconCar,
  IconSignRight,
  IconSnowflake,
} from '@tabler/icons-react';
import { useMemo } from 'react';
import type { RoadMark } from '../../core/api/types';
import { Lines } from '../map/Lines';
import { Marker } from '../map/Marker';
import { findMiddle } from './geometry';
import { useMarks } from './queries';
import classes from './roads.module.css';
import { useRoadTexts } from './texts';

export const MARK_ICONS = {
  closure: IconBarrierBlock,
  ice: IconSnowflake,
  slowdown: IconCar,
  oneWay: IconSignRight,
  twoWay: IconArrowsLeftRight,
};

type Sign = Pick<RoadMark, 'kind' | 'bothWays'>;

export const isDirected = ({ kind, bothWays }: Sign) => kind === 'oneWay' || (kind !== 'twoWay' && !bothWays);

export function MarksOnMap() {
  const t = useRoadTexts();
  const marks = useMarks().data;
  const groups = useMemo(
    () => marks?.filter(({ inForce }) => inForce).map(({ geometry }) => ({ lines: [geometry.coordinates] })),
    [marks],
  );
  return (
    <>
      <Lines overlay="marks" groups={groups} />
      {marks?.map((mark) => (
        <MarkSign
          key={mark.id}
          sign={mark}
          line={mark.geometry.coordinates}
          toCome={!mark.inForce}
          title={[t.kinds[mark.kind], mark.street, mark.note, !mark.inForce && t.toCome].filter(Boolean).join(' · ')}
        />
      ))}
    </>
  );
}

export function MarkSign({
  sign,
  line,
  title,
  toCome,
}: {
  sign: Sign;
  line: number[][];
  title?: string;
  toCome: boolean;
}) {
  const { point, bearing } = findMiddle(line);
  const Icon = MARK_ICONS[sign.kind];
  return (
    <Marker {...point} layer={1}>
      <div className={classes.sign} title={title} data-to-come={toCome || undefined} aria-hidden>
        {sign.kind !== 'oneWay' && <Icon size={16} />}
        {isDirected(sign) && <IconArrowNarrowUp size={18} style={{ rotate: `${bearing}deg` }} />}
      </div>
    </Marker>
  );
}

import { IconDeviceMobile } from '@tabler/icons-react';
import { useMemo } from 'react';
import type { Point } from '../../core/api/types';
import { Elapsed } from '../../core/time/Elapsed';
import { Tag } from '../../core/ui/Tag';
import { Lines } from '../../geography/map/Lines';
import { Frame, Marker } from '../../geography/map/Marker';
import { findPoint, listCircle, toPoint } from '../../geography/map/points';
import { useCallInHand } from '../calls/queries';
import { type KnownPlace, useCaller } from './queries';
import { useCallerTexts } from './texts';

/** Where the handset of the call in hand says it is. With `framed`, the map comes to it. */
export function HandsetOnMap({ framed }: { framed: boolean }) {
  const call = useCallInHand();
  const handset = useCaller(call?.phone, call?.id).data?.places.find(({ source }) => source === 'handset');
  const point = handset && findPoint(handset);
  return point && <Handset {...point} place={handset} framed={framed && call?.state === 'talking'} />;
}

function Handset({ lat, lon, place, framed }: Point & { place: KnownPlace; framed: boolean }) {
  const t = useCallerTexts();
  const { accuracyMeters, time } = place;
  const ring = useMemo(() => listCircle({ lat, lon }, accuracyMeters ?? 0), [lat, lon, accuracyMeters]);
  const groups = useMemo(() => [{ lines: [ring] }], [ring]);
  return (
    <>
      <Lines overlay="accuracy" groups={groups} />
      <Marker lat={lat} lon={lon} layer={8}>
        <span style={{ position: 'relative', display: 'flex' }}>
          <IconDeviceMobile size={20} fill="var(--surface)" role="img" aria-label={t.sources.handset} />
          <span style={{ position: 'absolute', top: '100%', left: '50%', translate: '-50%' }}>
            <Tag strong>
              {accuracyMeters !== null && `±${accuracyMeters} m · `}
              <Elapsed since={time} />
            </Tag>
          </span>
        </span>
      </Marker>
      {framed && <Frame subject={time} points={ring.map((corner) => toPoint(corner))} />}
    </>
  );
}

import { NativeSelect } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, get } from '../../core/api/client';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance } from '../../core/time/format';
import { Lines } from '../../geography/map/Lines';
import { useMapSummary } from '../../geography/map/queries';
import { spreadShades } from '../../geography/roads/geometry';
import { ROADS } from '../../geography/roads/queries';
import classes from '../../geography/roads/roads.module.css';
import { useRoadTexts } from '../../geography/roads/texts';
import { useStations } from '../../resources/fleet/queries';

const COVERAGE_REFRESH_MS = 5000;
const AREAS_REFRESH_MS = 60_000;

/** No shade is a priority's colour, or the violet of lateness. */
const AREA_SHADES = ['#2f6fb5', '#a9713a', '#27a0b0', '#6b7480', '#c7799b', '#8fb4e3'];

/** The choice of a layer, on the map, and the layer itself. */
export function CoverageLayers() {
  const t = useRoadTexts();
  const [layer, setLayer] = useLocalStorage({ key: 'hizir-layer', defaultValue: 'none' });
  if (!useMapSummary()) return null;
  return (
    <div className={classes.layers}>
      {layer === 'coverage' && <Gaps />}
      {layer === 'areas' && <StationAreas />}
      <NativeSelect
        aria-label={t.layer}
        data={Object.entries(t.layers).map(([value, label]) => ({ value, label }))}
        value={layer}
        onChange={(event) => setLayer(event.currentTarget.value)}
      />
    </div>
  );
}

function Gaps() {
  const t = useRoadTexts();
  const language = useLanguage();
  const { data, error } = useQuery({
    queryKey: ['coverage'],
    queryFn: () => get(api.GET('/map/coverage')),
    meta: { follows: ROADS },
    refetchInterval: COVERAGE_REFRESH_MS,
    gcTime: 0,
  });
  const groups = useMemo(() => data && [{ lines: data.uncovered.coordinates }], [data]);
  if (error) return <p role="alert">{t.layerFailed}</p>;
  if (!data) return null;
  const percent = Math.ceil((100 * data.uncoveredMeters) / data.totalMeters);
  return (
    <>
      <Lines overlay="gaps" groups={groups} />
      <p className={percent > 0 ? 'late' : undefined}>
        {percent > 0 ? t.uncovered(formatDistance(data.uncoveredMeters, language), percent) : t.covered}
      </p>
    </>
  );
}

function StationAreas() {
  const t = useRoadTexts();
  const stations = useStations().data;
  const { data, error } = useQuery({
    queryKey: ['stationAreas'],
    queryFn: async () => (await get(api.GET('/map/station-areas'))).items,
    meta: { follows: [...ROADS, 'station'] },
    refetchInterval: AREAS_REFRESH_MS,
  });
  const groups = useMemo(() => {
    const shades = spreadShades(stations ?? [], AREA_SHADES);
    return stations?.map(({ id }, at) => ({
      lines: data?.find(({ station }) => station === id)?.streets.coordinates ?? [],
      colour: shades[at],
    }));
  }, [data, stations]);
  return error ? <p role="alert">{t.layerFailed}</p> : <Lines overlay="areas" groups={groups} />;
}

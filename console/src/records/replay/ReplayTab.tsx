import { Button, Group, NativeSelect, Slider, Stack } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { Time } from '../../core/time/Time';
import { Download } from '../../core/ui/Download';
import { Empty } from '../../core/ui/Empty';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { Split } from '../../core/ui/Split';
import { Lines } from '../../geography/map/Lines';
import { MapView } from '../../geography/map/MapView';
import { Frame, Marker } from '../../geography/map/Marker';
import { toPoint } from '../../geography/map/points';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useTrackingTexts } from '../../resources/tracking/texts';
import classes from '../../resources/tracking/tracking.module.css';
import { useSpan } from '../../resources/tracking/useSpan';
import { findMoment, listStretches } from './playback';
import { TrackDetails } from './TrackDetails';

type Replay = Schemas['Replay'];

const PACES = ['1', '10', '60', '600'];
const FRAME_MS = 200;

/** The moment shown, in Unix seconds, which runs between the first fix and the last. */
function usePlayhead(replay: Replay | undefined) {
  const times = replay?.tracks.flatMap(({ points }) => [points[0]?.[0] ?? [], points.at(-1)?.[0] ?? []].flat()) ?? [];
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const [wanted, seek] = useState(0);
  const [started, setStarted] = useState(false);
  const [pace, setPace] = useState('10');
  const seconds = Math.min(Math.max(wanted, first), last);
  const playing = started && seconds < last;
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => seek((at) => Math.max(at, first) + (Number(pace) * FRAME_MS) / 1000), FRAME_MS);
    return () => clearInterval(timer);
  }, [playing, pace, first]);
  function toggle() {
    if (seconds >= last) seek(first);
    setStarted(!playing);
  }
  return times.length > 0 ? { first, last, seconds, seek, playing, toggle, pace, setPace } : undefined;
}

export function ReplayTab() {
  const t = useTrackingTexts();
  const units = useUnits().data;
  const [unit, setUnit] = useState<string | null>(null);
  const { span, inputs } = useSpan(2);
  const query = span && { ...span, unit: unit ?? undefined };
  const { data: replay, error } = useQuery({
    queryKey: ['replay', query],
    queryFn: query ? () => get(api.GET('/replay', { params: { query } })) : skipToken,
  });
  const playhead = usePlayhead(replay);
  const groups = useMemo(
    () => replay?.tracks.map(({ points }) => ({ lines: listStretches(points, replay.stepSeconds) })),
    [replay],
  );
  const drawn = useMemo(() => groups?.flatMap(({ lines }) => lines.flat().map(toPoint)) ?? [], [groups]);
  const track = unit === null ? undefined : replay?.tracks[0];

  return (
    <Split>
      <Panel title={t.replay}>
        <Stack gap="xs" p="sm">
          <RecordSelect
            label={t.unit}
            placeholder={t.wholeFleet}
            required={false}
            clearable
            records={units}
            value={unit}
            onChange={setUnit}
          />
          {inputs}
          <ProblemNotice error={error} />
          {replay && !playhead && <Empty title={t.noFixes} />}
          {playhead && (
            <>
              <Slider
                mt="xs"
                thumbLabel={t.moment}
                label={null}
                min={playhead.first}
                max={playhead.last}
                value={playhead.seconds}
                onChange={playhead.seek}
              />
              <Group gap="xs">
                <Button w={92} onClick={playhead.toggle}>
                  {playhead.playing ? t.pause : t.play}
                </Button>
                <NativeSelect
                  aria-label={t.pace}
                  data={PACES.map((value) => ({ value, label: `${value}×` }))}
                  value={playhead.pace}
                  onChange={(event) => playhead.setPace(event.currentTarget.value)}
                />
                <strong className="end timer">
                  <Time value={new Date(playhead.seconds * 1000).toISOString()} />
                </strong>
              </Group>
            </>
          )}
          {replay && playhead && track && (
            <>
              <Group gap="xs">
                <Download label="GPX" path={`/units/${encodeURIComponent(track.unit)}/track.gpx`} query={span} />
                <Download
                  label="GeoJSON"
                  path={`/units/${encodeURIComponent(track.unit)}/track.geojson`}
                  query={span}
                />
              </Group>
              <TrackDetails track={track} stepSeconds={replay.stepSeconds} {...playhead} />
            </>
          )}
        </Stack>
      </Panel>
      <MapView landmarks={drawn}>
        <Lines overlay={track ? 'routes' : 'alternatives'} groups={groups} />
        <Frame subject={JSON.stringify(query)} points={drawn} />
        {track?.stops.map((stop) => (
          <Marker key={stop.from} lat={stop.lat} lon={stop.lon} layer={1}>
            <div className={classes.stop} title={t.stopped} />
          </Marker>
        ))}
        {playhead &&
          replay?.tracks.map(({ unit: id, points }) => {
            const moment = findMoment(points, playhead.seconds, replay.stepSeconds);
            return (
              moment && (
                <Marker key={id} lat={moment.lat} lon={moment.lon} layer={2}>
                  <button className={classes.vehicle} onClick={() => setUnit(id)}>
                    {nameOf(units, id)}
                  </button>
                </Marker>
              )
            );
          })}
      </MapView>
    </Split>
  );
}

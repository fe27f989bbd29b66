import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Point, RoadMark } from '../../core/api/types';
import { useCentre } from '../../core/time/centre';
import { toWallTime } from '../../core/time/format';
import { bindFields } from '../../core/ui/useFields';
import { findNearestPlace } from '../addresses/queries';
import { getStretch } from './queries';

const BLANK = {
  id: undefined as number | undefined,
  kind: 'closure' as RoadMark['kind'],
  bothWays: true,
  speedKmh: '10',
  street: '',
  note: '',
  startsAt: '',
  endsAt: '',
  points: [] as Point[],
  line: undefined as number[][] | undefined,
};

export type MarkDraft = ReturnType<typeof useMarkDraft>;

/** A mark as it is being drawn and typed. A point that is not on a road is refused, and leaves the line as it was. */
export function useMarkDraft() {
  const { timeZone } = useCentre();
  const [open, setOpen] = useState(false);
  const [values, setValues] = useState(BLANK);
  const trace = useMutation({
    async mutationFn(points: Point[]) {
      const [first] = points;
      const [line, nearest] = first ? await Promise.all([getStretch(points), findNearestPlace(first)]) : [];
      setValues((now) => ({
        ...now,
        points,
        line,
        street: points.length > 1 && now.street ? now.street : (nearest?.street ?? ''),
      }));
    },
  });

  function start(mark?: RoadMark) {
    trace.reset();
    setOpen(true);
    setValues(
      mark
        ? {
            ...BLANK,
            id: mark.id,
            kind: mark.kind,
            bothWays: mark.bothWays,
            speedKmh: String(mark.speedKmh ?? BLANK.speedKmh),
            street: mark.street ?? '',
            note: mark.note ?? '',
            startsAt: toWallTime(mark.startsAt, timeZone),
            endsAt: toWallTime(mark.endsAt, timeZone),
            line: mark.geometry.coordinates,
          }
        : BLANK,
    );
  }

  return {
    open,
    start,
    close: () => setOpen(false),
    fields: bindFields(values, setValues),
    line: values.line,
    error: trace.error,
    addPoint: ({ lat, lon }: Point) => trace.mutate([...values.points, { lat, lon }]),
    undoPoint: () => trace.mutate(values.points.slice(0, -1)),
  };
}

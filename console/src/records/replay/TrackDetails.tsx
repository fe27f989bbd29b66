import { Anchor } from '@mantine/core';
import { useLanguage } from '../../core/i18n/language';
import { formatDuration } from '../../core/time/format';
import { Time } from '../../core/time/Time';
import { Section } from '../../core/ui/Section';
import { useMissionTexts } from '../../dispatch/missions/texts';
import { useTrackingTexts } from '../../resources/tracking/texts';
import type { UnitTrack } from '../../vehicles/supervision/queries';
import { findMoment } from './playback';

interface Props {
  track: UnitTrack;
  stepSeconds: number;
  seconds: number;
  seek: (seconds: number) => void;
}

const toSeconds = (time: string) => Date.parse(time) / 1000;

/** One unit at the moment shown, and the moments worth jumping to. */
export function TrackDetails({ track, stepSeconds, seconds, seek }: Props) {
  const t = useTrackingTexts();
  const language = useLanguage();
  const stepNames: Partial<Record<string, string>> = useMissionTexts().steps;
  const moment = findMoment(track.points, seconds, stepSeconds);
  const aboard = track.crew.filter(
    ({ startsAt, endsAt }) => toSeconds(startsAt) <= seconds && seconds < toSeconds(endsAt),
  );
  const events = [
    ...track.steps.map(({ time, step, protocolNumber }) => ({
      time,
      text: `${protocolNumber} ${stepNames[step] ?? step}`,
    })),
    ...track.stops.map(({ from, to }) => ({
      time: from,
      text: `${t.stopped}: ${formatDuration(toSeconds(to) - toSeconds(from), language)}`,
    })),
  ].sort((a, b) => toSeconds(a.time) - toSeconds(b.time));
  return (
    <>
      <strong className="timer">{moment ? `${moment.kmh?.toFixed(0) ?? '–'} ${t.kmh}` : t.noFixThen}</strong>
      <Section title={t.aboard}>
        {aboard.map(({ name, title }) => (title ? `${name} (${title})` : name)).join(', ') || t.noRoster}
      </Section>
      <Section title={t.events}>
        {events.map(({ time, text }) => (
          <div key={time + text} className={toSeconds(time) > seconds ? 'line muted' : 'line'}>
            <Anchor component="button" inherit onClick={() => seek(toSeconds(time))}>
              <Time value={time} />
            </Anchor>
            {text}
          </div>
        ))}
      </Section>
    </>
  );
}

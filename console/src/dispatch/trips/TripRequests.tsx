import { Box } from '@mantine/core';
import { IconHourglass } from '@tabler/icons-react';
import { Elapsed } from '../../core/time/Elapsed';
import { ignoreSecondClick } from '../../core/ui/clicks';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useOpenTrips } from './queries';
import { useTripTexts } from './texts';
import { useTripTools } from './useTripTools';

/** The requests that wait for a decision, oldest first, for the head of the unit board. */
export function TripRequests() {
  const t = useTripTexts();
  const units = useUnits().data;
  const { renderTools, error } = useTripTools();
  const waiting = useOpenTrips().data?.filter(({ state }) => state === 'requested') ?? [];
  if (waiting.length === 0) return null;
  return (
    <Box
      component="section"
      aria-label={t.requests}
      px={10}
      py={2}
      bg="var(--raised)"
      onClickCapture={ignoreSecondClick}
    >
      {waiting.toReversed().map((trip) => (
        <Box key={trip.id} className="line" py={2}>
          <IconHourglass size={14} role="img" aria-label={t.states.requested} />
          <span className="truncate" title={trip.note ?? undefined}>
            <strong>{nameOf(units, trip.unit)}</strong> ·{' '}
            {[t.purposes[trip.purpose], trip.note].filter(Boolean).join(': ')}
          </span>
          <span className="line end">
            <Elapsed since={trip.requestedAt} />
            {renderTools(trip)}
          </span>
        </Box>
      ))}
      <ProblemNotice error={error} />
    </Box>
  );
}

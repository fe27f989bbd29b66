import { Button, type ButtonProps } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import type { Mission, Step } from '../../core/api/types';
import { useJourney } from './journey';

const SETTLE_MS = 800;

interface Props extends ButtonProps {
  mission: Mission;
  step: Step;
  onEnter: (step: Step) => void;
}

/** Ignores presses for a moment when it appears or its step changes, as they were meant for something else. */
export function NextStepButton({ mission, step, onEnter, ...look }: Props) {
  const { stepNames } = useJourney(mission);
  const offer = `${mission.id} ${step}`;
  const [settledOffer, setSettledOffer] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettledOffer(offer), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [offer]);
  const settled = settledOffer === offer;
  return (
    <Button
      data-next-step
      aria-disabled={!settled}
      leftSection={<IconArrowRight size="1.15em" />}
      onClick={() => settled && onEnter(step)}
      {...look}
    >
      {stepNames[step]}
    </Button>
  );
}

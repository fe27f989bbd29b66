import { CloseButton } from '@mantine/core';
import { useState } from 'react';
import { ProblemNotice } from './ProblemNotice';
import { useCommonTexts } from './texts';
import classes from './ui.module.css';

/** A refusal over the screen, for a control in a bar that has no room to grow. */
export function FloatingProblem({ error }: { error: Error | null }) {
  const t = useCommonTexts();
  const [dismissed, setDismissed] = useState<Error>();
  if (!error || error === dismissed) return null;
  return (
    <div className={`line ${classes.floating}`}>
      <ProblemNotice error={error} />
      <CloseButton aria-label={t.close} onClick={() => setDismissed(error)} />
    </div>
  );
}

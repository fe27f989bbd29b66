import { Box, Group, Progress } from '@mantine/core';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RowButton } from '../../core/ui/DataTable';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Tag } from '../../core/ui/Tag';
import { byId, isUnderWay, type Run, useFigures } from './queries';
import { lookUp, usePlanTexts } from './texts';

export function RunState({ run }: { run: Run }) {
  const t = usePlanTexts();
  const { number, share } = useFigures();
  const mayStop = useCan('plan');
  const stop = useAction(() => get(api.PUT('/runs/{id}/cancellation', byId(run.id))));
  if (!isUnderWay(run)) return <Tag strong={run.state === 'failed'}>{t.states[run.state]}</Tag>;
  const { stage, percent = 0, best = null, bound = null } = run.progress ?? {};
  return (
    <Group gap="xs" wrap="nowrap">
      <Progress value={percent} w={110} flex="none" aria-label={t.state} />
      <span>
        {stage ? t.stages[stage] : t.states[run.state]}
        {best !== null &&
          bound !== null &&
          ` · ${t.best} ${number(best)} · ${t.bound} ${number(bound)} · ${t.gap} ${share(best > 0 ? 1 - bound / best : 0, 3)}`}
      </span>
      {mayStop && (
        <Box flex="none">
          <RowButton label={t.stop} row={String(run.id)} onClick={() => stop.run()} />
        </Box>
      )}
      <ProblemNotice error={stop.error} />
    </Group>
  );
}

export function RunSettings({ run }: { run: Run }) {
  const t = usePlanTexts();
  const given = Object.entries(run.parameters.given).map(
    ([name, value]) => lookUp(t.parameters, name) + (value === 'true' ? '' : `: ${lookUp(t.studies, value)}`),
  );
  return <span className="muted">{given.join(' · ') || t.defaults}</span>;
}

import { NativeSelect, TextInput } from '@mantine/core';
import type { ComponentType } from 'react';
import { useCan } from '../../core/access/session';
import { useCentre } from '../../core/time/centre';
import { useClock } from '../../core/time/clock';
import { toWallTime } from '../../core/time/format';
import { Empty } from '../../core/ui/Empty';
import { createStore, useStore } from '../../core/ui/store';
import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { bindFields } from '../../core/ui/useFields';
import { CallsReport } from './CallsReport';
import { type Days, findSpan, getDays, type Preset, PRESETS, type Span } from './days';
import { DiagnosesReport } from './DiagnosesReport';
import { OutcomesReport } from './OutcomesReport';
import { Downloads } from './parts';
import classes from './reports.module.css';
import { ResponsesReport } from './ResponsesReport';
import { useReportTexts } from './texts';

/** All the tabs report on the same period. */
const choice = createStore<Preset | Days>('month');

const TABS = [
  ['responses', () => <Spanned Report={ResponsesReport} />],
  ['calls', () => <Spanned Report={CallsReport} />],
  ['outcomes', () => <Spanned Report={OutcomesReport} />],
  ['diagnoses', () => <Spanned Report={DiagnosesReport} />],
] as const;

export function ReportsScreen() {
  const t = useReportTexts();
  return <TabbedScreen tabs={TABS.map(([path, Component]) => ({ path, title: t[path], Component }))} />;
}

function Spanned({ Report }: { Report: ComponentType<{ span: Span }> }) {
  const t = useReportTexts();
  const { timeZone } = useCentre();
  const mayExportMissions = useCan('patientRecords');
  const today = useClock((now) => toWallTime(now, timeZone).slice(0, 10));
  const chosen = useStore(choice);
  const days = typeof chosen === 'string' ? getDays(chosen, today) : chosen;
  const fields = bindFields(days, choice.set);
  const span = findSpan(days, timeZone);
  return (
    <div className={classes.report}>
      <div className={classes.choice}>
        <NativeSelect
          label={t.span}
          data={[...PRESETS.map((value) => ({ value, label: t.presets[value] })), { value: '', label: t.otherSpan }]}
          value={typeof chosen === 'string' ? chosen : ''}
          onChange={(event) => choice.set(PRESETS.find((preset) => preset === event.currentTarget.value) ?? days)}
        />
        <TextInput type="date" label={t.first} {...fields.text('first')} />
        <TextInput type="date" label={t.last} {...fields.text('last')} />
        {span && mayExportMissions && (
          <span className="line end">
            {t.missions} <Downloads title={t.missions} file="missions" query={span} />
          </span>
        )}
      </div>
      {span ? <Report span={span} /> : <Empty title={t.badSpan} />}
    </div>
  );
}

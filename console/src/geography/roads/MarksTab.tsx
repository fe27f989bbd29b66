import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { ListedMark } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Split } from '../../core/ui/Split';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { Lines } from '../map/Lines';
import { MapView } from '../map/MapView';
import { Frame } from '../map/Marker';
import { toPoint } from '../map/points';
import { MarkForm } from './MarkForm';
import { isDirected, MARK_ICONS, MarkSign, MarksOnMap } from './MarksOnMap';
import { useMarks } from './queries';
import classes from './roads.module.css';
import { useRoadTexts } from './texts';
import { useMarkDraft } from './useMarkDraft';

export function MarksTab() {
  const t = useRoadTexts();
  const canMark = useCan('markMap');
  const marks = useMarks();
  const draft = useMarkDraft();
  const [shown, setShown] = useState<{ line: number[][]; at: number }>();
  const show = (line: number[][]) => setShown({ line, at: (shown?.at ?? 0) + 1 });
  const lift = useAction((id: number) => get(api.DELETE('/map/marks/{id}', { params: { path: { id } } })));

  return (
    <Split>
      {draft.open ? (
        <MarkForm draft={draft} onFound={({ lat, lon }) => show([[lon, lat]])} />
      ) : (
        <Panel
          title={t.marks}
          tools={
            canMark && (
              <Button leftSection={<IconPlus size={15} />} onClick={() => draft.start()}>
                {t.addMark}
              </Button>
            )
          }
        >
          <ProblemNotice error={marks.error ?? lift.error} />
          {marks.data?.length === 0 && <Empty title={t.noMarks}>{t.marksNote}</Empty>}
          <ul>
            {marks.data?.toReversed().map((mark) => (
              <MarkRow
                key={mark.id}
                mark={mark}
                onShow={() => show(mark.geometry.coordinates)}
                onEdit={() => {
                  draft.start(mark);
                  show(mark.geometry.coordinates);
                }}
                onLift={() => lift.run(mark.id)}
              />
            ))}
          </ul>
        </Panel>
      )}
      <MapView onPick={draft.open ? draft.addPoint : undefined}>
        <MarksOnMap />
        {draft.open && draft.line && <Lines overlay="draft" groups={[{ lines: [draft.line] }]} />}
        {draft.open && draft.line && <MarkSign sign={draft.fields.values} line={draft.line} toCome />}
        {shown && <Frame subject={String(shown.at)} points={shown.line.map(toPoint)} />}
      </MapView>
    </Split>
  );
}

function MarkRow({
  mark,
  onShow,
  onEdit,
  onLift,
}: { mark: ListedMark } & Record<'onShow' | 'onEdit' | 'onLift', () => void>) {
  const t = useRoadTexts();
  const common = useCommonTexts();
  const canMark = useCan('markMap');
  const Icon = MARK_ICONS[mark.kind];
  const name = mark.street ?? t.kinds[mark.kind];
  return (
    <li className={classes.mark}>
      <button type="button" className="row" onClick={onShow}>
        <span className="line">
          <Icon size={16} aria-hidden />
          <strong className="truncate">{name}</strong>
          {!mark.inForce && <Tag>{t.toCome}</Tag>}
          {!mark.onMap && <Tag strong>{t.offMap}</Tag>}
        </span>
        <span className="typed">
          {[
            t.kinds[mark.kind],
            isDirected(mark) && t.oneDirection,
            mark.speedKmh && `${mark.speedKmh} ${t.kmh}`,
            mark.note,
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </button>
      <span className="line muted">
        <span>
          <Time value={mark.startsAt} /> – {mark.endsAt ? <Time value={mark.endsAt} /> : t.untilLifted}
        </span>
        {canMark && (
          <span className="end">
            <RowButton label={common.edit} row={name} onClick={onEdit} />
            <RowButton label={t.lift} row={name} onClick={onLift} />
          </span>
        )}
      </span>
    </li>
  );
}

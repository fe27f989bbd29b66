import { IconArrowsHorizontal, IconArrowUp } from '@tabler/icons-react';
import { Marker } from '../../geography/map/Marker';
import { FACE_ICONS } from './faces';
import classes from './panels.module.css';
import { type RoadPanel, stateOf, usePanels } from './queries';
import { usePanelTexts } from './texts';

export function Heading({ bearing }: { bearing: number | null }) {
  return bearing === null ? (
    <IconArrowsHorizontal size={13} aria-hidden />
  ) : (
    <IconArrowUp size={13} style={{ rotate: `${bearing}deg` }} aria-hidden />
  );
}

export function PanelMarker({
  panel,
  selected,
  onSelect,
}: {
  panel: RoadPanel;
  selected?: boolean;
  onSelect?: () => void;
}) {
  const t = usePanelTexts();
  const state = stateOf(panel);
  const face = state === 'offline' ? 'dark' : (panel.display?.face ?? 'dark');
  const Icon = face !== 'dark' && FACE_ICONS[face];
  const Element = onSelect ? 'button' : 'div';
  return (
    <Marker lat={panel.lat} lon={panel.lon} layer={Icon ? 2 : 1}>
      <Element
        className={classes.pin}
        data-state={state}
        aria-current={selected}
        title={`${panel.id}: ${t.states[state]}`}
        tabIndex={-1}
        onClick={onSelect}
      >
        {Icon ? <Icon size={18} aria-hidden /> : <Heading bearing={panel.bearing} />}
      </Element>
    </Marker>
  );
}

/** Marks only the panels that are doing something, as a dispatcher's map has enough on it. */
export function LitPanels() {
  return usePanels()
    .data?.filter((panel) => ['lit', 'unconfirmed'].includes(stateOf(panel)))
    .map((panel) => <PanelMarker key={panel.id} panel={panel} />);
}

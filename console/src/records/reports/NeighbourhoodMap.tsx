import type { Point } from '../../core/api/types';
import { MapView } from '../../geography/map/MapView';
import { Frame, Marker } from '../../geography/map/Marker';
import classes from './reports.module.css';

export interface Dot {
  /** The map's own point for the neighbourhood. */
  point: Point;
  value: number;
  label: string;
  title: string;
  late?: boolean;
}

const SMALLEST_PX = 30;
const LARGEST_PX = 46;
const MOST_LABELLED = 40;

/** A dot for each neighbourhood, larger for a larger value. The table beside it has the same figures. */
export function NeighbourhoodMap({ dots, legend }: { dots: Dot[]; legend: string }) {
  const most = Math.max(...dots.map((dot) => dot.value)) || 1;
  const points = dots.map((dot) => dot.point);
  return (
    <figure className={classes.map} data-crowded={dots.length > MOST_LABELLED || undefined}>
      <MapView landmarks={points}>
        <Frame subject="neighbourhoods" points={points} />
        {dots.map(({ point, value, label, title, late }) => (
          <Marker key={`${point.lat},${point.lon}`} {...point} layer={late ? 2 : 1}>
            <span
              aria-hidden
              className={classes.dot}
              title={title}
              data-late={late || undefined}
              style={{ width: Math.max(SMALLEST_PX, LARGEST_PX * Math.sqrt(value / most)) }}
            >
              {label}
            </span>
          </Marker>
        ))}
      </MapView>
      <figcaption className="muted">{legend}</figcaption>
    </figure>
  );
}

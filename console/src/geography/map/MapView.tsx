import { lazy, type ReactNode, Suspense } from 'react';
import type { Point } from '../../core/api/types';
import { Boundary } from '../../core/ui/Boundary';
import { Empty } from '../../core/ui/Empty';
import classes from './map.module.css';
import { useMapSummary } from './queries';
import { LABEL_FONT } from './style';
import { useMapTexts } from './texts';

export interface MapViewProps {
  /** What to show at first, and on "show everything", when no map was imported. */
  landmarks?: Point[];

  onPick?: (point: Point) => void;
  children?: ReactNode;
}

const MapCanvas = lazy(async () => {
  // A label is drawn once, in whatever font is there at that moment.
  const font = document.fonts.load(`12px "${LABEL_FONT}"`, 'aİ').catch(() => undefined);
  const [canvas] = await Promise.all([import('./MapCanvas'), font]);
  return { default: canvas.MapCanvas };
});

/** A map that may fail, for want of WebGL or otherwise, without harm to the screen around it. */
export function MapView(props: MapViewProps) {
  const t = useMapTexts();
  const summary = useMapSummary();
  return (
    <section className={classes.view} aria-label={t.map}>
      <Boundary fallback={<Empty title={t.unavailable}>{t.unavailableNote}</Empty>}>
        <Suspense>{summary !== undefined && <MapCanvas summary={summary} {...props} />}</Suspense>
      </Boundary>
      {summary === null && (
        <div className={classes.caption}>
          {t.noMap} <code>{t.importCommand}</code>
        </div>
      )}
      {summary?.madeUp && (
        <div className={classes.caption}>
          <strong>{t.madeUp}</strong>
        </div>
      )}
      {summary?.madeUp === false && <small className={classes.attribution}>{summary.attribution}</small>}
    </section>
  );
}

import type { GeoJSONSource } from 'maplibre-gl';
import { useEffect } from 'react';
import { useMap } from './context';
import type { Overlay } from './overlays';

/** Lines of [lon, lat]. */
export interface LineGroup {
  lines: number[][][];
  colour?: string;
}

/** Fills one of the map's overlays. `groups` should keep its identity while it is unchanged, as each new one is drawn anew. */
export function Lines({ overlay, groups }: { overlay: Overlay; groups: LineGroup[] | undefined }) {
  const { map } = useMap();
  useEffect(() => {
    function draw(shown: LineGroup[] = []) {
      const features = shown.map(({ lines, colour }) => ({
        type: 'Feature' as const,
        properties: { colour },
        geometry: { type: 'MultiLineString' as const, coordinates: lines },
      }));
      void map.getSource<GeoJSONSource>(overlay)?.setData({ type: 'FeatureCollection', features });
    }
    draw(groups);
    const restyles = map.on('style.load', () => draw(groups));
    return () => {
      restyles.unsubscribe();
      draw();
    };
  }, [map, overlay, groups]);
  return null;
}

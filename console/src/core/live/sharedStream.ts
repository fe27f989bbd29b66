import { type LiveEvent, openStream, type Stream } from './stream';
import type { TabMessage } from './stream.worker';

/** Joins the browser's one stream, or opens this tab's own where there are no shared workers. */
export function joinStream(emit: (event: LiveEvent) => void): Stream {
  if (typeof SharedWorker === 'undefined') return openStream(emit);

  const worker = new SharedWorker(new URL('./stream.worker.ts', import.meta.url), { type: 'module' });
  const tell = (message: TabMessage) => worker.port.postMessage(message);
  let stream: Stream = {
    restart: () => tell('restart'),
    close() {
      tell('leave');
      worker.port.close();
    },
  };
  worker.port.onmessage = ({ data }: MessageEvent<LiveEvent>) => emit(data);
  // The worker's file is gone after an upgrade, while this tab still runs the old console.
  worker.onerror = () => {
    worker.onerror = null;
    stream = openStream(emit);
  };
  return { restart: () => stream.restart(), close: () => stream.close() };
}

// One stream for all of a browser's tabs: HTTP/1.1 allows six connections to a host, so a seventh tab would hang.
// Unlike Web Locks and service workers, a shared worker also exists on a plain-HTTP address.
import { openStream } from './stream';

export type TabMessage = 'restart' | 'leave';

const tabs = new Set<MessagePort>();

const stream = openStream((event) => {
  for (const tab of tabs) tab.postMessage(event);
});

self.addEventListener('connect', (connection) => {
  for (const tab of (connection as MessageEvent).ports) {
    tabs.add(tab);
    tab.onmessage = ({ data }: MessageEvent<TabMessage>) => {
      if (data === 'leave') tabs.delete(tab);
      else stream.restart();
    };
  }
});

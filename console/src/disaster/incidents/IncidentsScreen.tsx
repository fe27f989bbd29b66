import { useCan, useMe } from '../../core/access/session';
import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { BoardTab } from './BoardTab';
import { CasualtiesTab, EnquiriesTab } from './CasualtiesTab';
import { CodingTab } from './CodingTab';
import { ScanTab } from './ScanTab';
import { SceneTab } from './SceneTab';
import { useIncidentTexts } from './texts';
import { TransportTab } from './TransportTab';
import { TriageTab } from './TriageTab';

export function IncidentsScreen() {
  const t = useIncidentTexts();
  const triages = useCan('triage');
  const tabs = [
    { path: 'board', title: t.board, Component: BoardTab, shown: true },
    { path: 'transport', title: t.transport, Component: TransportTab, shown: true },
    { path: 'scene', title: t.scene, Component: SceneTab, shown: true },
    { path: 'casualties', title: t.casualties, Component: CasualtiesTab, shown: true },
    { path: 'triage', title: t.triage, Component: TriageTab, shown: triages },
    { path: 'scan', title: t.scan, Component: ScanTab, shown: triages },
    { path: 'enquiries', title: t.enquiries, Component: EnquiriesTab, shown: useCan('answerEnquiries') },
    { path: 'coding', title: t.coding, Component: CodingTab, shown: useCan('commandIncidents') },
  ];
  return <TabbedScreen tabs={tabs.filter(({ shown }) => shown)} />;
}

/** The triage screen of crews and hospitals. A hospital mostly reads tags at its door. */
export function TriageScreen() {
  const t = useIncidentTexts();
  const tabs = [
    { path: 'assess', title: t.triage, Component: TriageTab },
    { path: 'scan', title: t.scan, Component: ScanTab },
  ];
  return <TabbedScreen tabs={useMe().hospital ? tabs.toReversed() : tabs} />;
}

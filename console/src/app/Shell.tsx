import { useDocumentTitle } from '@mantine/hooks';
import { useEffect } from 'react';
import { useCan, useMe } from '../access/session';
import { UserMenu } from '../access/UserMenu';
import { AlarmControls } from '../alarms/AlarmControls';
import { DeskControls } from '../calls/DeskControls';
import { useCallInHand } from '../calls/queries';
import { deskShortcuts } from '../calls/shortcuts';
import { useCallTexts } from '../calls/texts';
import { CrewApp } from '../crew/CrewApp';
import { OutboxProvider } from '../crew/OutboxProvider';
import { DemoControls } from '../demo/DemoControls';
import { applyFixes } from '../fleet/queries';
import { useLanguage } from '../i18n/language';
import { pick } from '../i18n/texts';
import { followCentre } from '../live/connection';
import { StaleBanner } from '../live/StaleBanner';
import { noteMapVersion } from '../map/queries';
import { MessageControls } from '../messages/MessageControls';
import { PanelAlarms } from '../panels/PanelAlarms';
import { StatusAlarm } from '../status/StatusTab';
import { useCentre } from '../time/centre';
import { WallClock } from '../time/Time';
import { VehicleAlarmControls } from '../tracking/VehicleAlarmControls';
import { Boundary } from '../ui/Boundary';
import { href, useRoute } from '../ui/route';
import { Help } from './Help';
import { Preferences } from './Preferences';
import { screens } from './screens';
import classes from './Shell.module.css';
import { useAppTexts } from './texts';

export function Shell() {
  const t = useAppTexts();
  const language = useLanguage();
  const me = useMe();
  const { demo } = useCentre();
  const [path] = useRoute();
  const permitted = screens.filter((screen) => screen.isFor(me));
  const current = permitted.find((screen) => screen.path === path) ?? permitted[0];
  const listed = permitted.length > 1 ? permitted.filter(({ inMenu }) => !inMenu) : permitted;
  const hasDesk = useCan('takeCalls');
  const { incoming } = useCallTexts();
  const ringing = useCallInHand()?.state === 'ringing';

  useEffect(() => followCentre({ onFixes: applyFixes, onMapVersion: noteMapVersion }), []);
  useDocumentTitle(
    [ringing && `☎ ${incoming}`, current && pick(current.title, language), 'Hızır'].filter(Boolean).join(' · '),
  );

  const screen = current && (
    <Boundary key={current.path}>
      <current.Component />
    </Boundary>
  );
  return (
    <div className={classes.shell}>
      <header className={classes.header}>
        <span className={classes.brand}>
          <img src="/favicon.svg" alt="" width={22} height={22} />
          Hızır
        </span>
        <nav aria-label={t.screens}>
          {listed.map((screen) => (
            <a key={screen.path} href={href(screen.path)} aria-current={screen === current ? 'page' : undefined}>
              {pick(screen.title, language)}
            </a>
          ))}
        </nav>
        <div className={classes.tools}>
          <WallClock />
          <Help shortcuts={[...(hasDesk ? Object.values(deskShortcuts) : []), ...(current?.shortcuts ?? [])]} />
          <Preferences />
          <UserMenu />
        </div>
      </header>
      {hasDesk && (
        <div className={classes.bar}>
          <Boundary>
            <DeskControls />
          </Boundary>
          <Boundary>
            <AlarmControls />
          </Boundary>
          <Boundary>
            <VehicleAlarmControls />
            <PanelAlarms />
            <StatusAlarm />
            <MessageControls />
          </Boundary>
        </div>
      )}
      <StaleBanner />
      <main className={classes.main}>
        <OutboxProvider>{me.unit ? <CrewApp unit={me.unit}>{screen}</CrewApp> : screen}</OutboxProvider>
      </main>
      {demo && (
        <footer className={classes.footer}>
          <DemoControls />
        </footer>
      )}
    </div>
  );
}

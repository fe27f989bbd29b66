import { useDocumentTitle } from '@mantine/hooks';
import { useEffect } from 'react';
import { useCan, useMe } from '../core/access/session';
import { useLanguage } from '../core/i18n/language';
import { pick } from '../core/i18n/texts';
import { followCentre } from '../core/live/connection';
import { StaleBanner } from '../core/live/StaleBanner';
import { useCentre } from '../core/time/centre';
import { WallClock } from '../core/time/Time';
import { Boundary } from '../core/ui/Boundary';
import { href, useRoute } from '../core/ui/route';
import { AlarmControls } from '../dispatch/alarms/AlarmControls';
import { DeskControls } from '../dispatch/calls/DeskControls';
import { useCallInHand } from '../dispatch/calls/queries';
import { deskShortcuts } from '../dispatch/calls/shortcuts';
import { useCallTexts } from '../dispatch/calls/texts';
import { MessageControls } from '../dispatch/messages/MessageControls';
import { noteMapVersion } from '../geography/map/queries';
import { DemoControls } from '../operations/demo/DemoControls';
import { StatusAlarm } from '../operations/status/StatusTab';
import { applyFixes } from '../resources/fleet/queries';
import { CrewApp } from '../vehicles/crew/CrewApp';
import { OutboxProvider } from '../vehicles/crew/OutboxProvider';
import { PanelAlarms } from '../vehicles/panels/PanelAlarms';
import { VehicleAlarmControls } from '../vehicles/supervision/VehicleAlarmControls';
import { Help } from './Help';
import { Preferences } from './Preferences';
import { screens } from './screens';
import classes from './Shell.module.css';
import { useAppTexts } from './texts';
import { UserMenu } from './UserMenu';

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

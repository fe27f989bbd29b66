import { Anchor, Button, Group } from '@mantine/core';
import { useRef, useState } from 'react';
import { useCan } from '../../core/access/session';
import { usePolicy } from '../../core/policy/queries';
import { Elapsed } from '../../core/time/Elapsed';
import { moveAmongRows, useShortcut } from '../../core/ui/keyboard';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href } from '../../core/ui/route';
import type { Store } from '../../core/ui/store';
import { BlockButton } from '../callers/BlockButton';
import { CallerHistory, CallerIdentity } from '../callers/CallerCard';
import { KnownPlaces } from '../callers/KnownPlaces';
import { useCaller, useOwnOpenCases } from '../callers/queries';
import type { Draft } from '../cases/draft';
import { OpenCaseOffers } from '../cases/OpenCaseOffers';
import { useCase } from '../cases/queries';
import { useCaseTexts } from '../cases/texts';
import { Deliveries } from '../partners/Deliveries';
import { usePartners } from '../partners/queries';
import { dispatchShortcuts } from '../screen/shortcuts';
import { CallNumber } from './CallNumber';
import classes from './calls.module.css';
import { ConnectDialog, type Connection } from './ConnectDialog';
import { type Call, useDeskNames } from './queries';
import { useCallTexts } from './texts';

interface Props {
  call: Call;
  /** Gives the form that a confirmed place goes into, opening it if need be. */
  getForm: (() => Store<Draft>) | undefined;
}

/** All that is known of the call in hand, from its first ring. */
export function CallPanel({ call, getForm }: Props) {
  const t = useCallTexts();
  const cases = useCaseTexts();
  const { data: caller, error } = useCaller(call.phone, call.id);
  const openCases = useOwnOpenCases(call);
  const talking = call.state === 'talking';
  const panel = useRef<HTMLElement>(null);
  useShortcut(dispatchShortcuts.call, () =>
    (panel.current?.querySelector<HTMLElement>('[data-place]') ?? panel.current)?.focus(),
  );
  return (
    <Panel
      ref={panel}
      onKeyDown={moveAmongRows}
      tools={<kbd aria-hidden>F3</kbd>}
      title={t.inHand}
      note={call.hungUpAt ? t.hungUp : t.states[call.state]}
    >
      <div className={classes.body}>
        <div>
          <strong className={classes.number}>
            <CallNumber call={{ ...call, blocked: call.blocked && !caller?.block }} />
          </strong>
          {!call.phone && <div className="muted">{t.noHistory}</div>}
        </div>
        <ProblemNotice error={error} />
        {caller && <CallerIdentity caller={caller} />}
        {call.note && (
          <Notice>
            <small className="muted">{t.fromExchange}</small>
            <div className="typed">
              <strong>{call.note}</strong>
            </div>
          </Notice>
        )}
        {talking && <Progress call={call} />}
        {talking && <Tools call={call} />}
        {call.case === null && <OpenCaseOffers title={cases.ownOpenCases} cases={openCases} />}
        {caller && <KnownPlaces places={caller.places} getForm={talking ? getForm : undefined} />}
        {caller && <CallerHistory caller={caller} exceptCall={call.id} />}
      </div>
    </Panel>
  );
}

/** Shows a call's two time limits, which raise no alarm, and its case once there is one. */
function Progress({ call }: { call: Call }) {
  const t = useCallTexts();
  const cases = useCaseTexts();
  const policy = usePolicy().data;
  const nameOf = useDeskNames();
  const opened = useCase(call.case ?? undefined).data;
  const since = call.answeredAt ?? call.arrivedAt;
  return (
    <>
      <Group gap="md">
        <span>
          <span className="muted">{t.talkTime}</span> <Elapsed since={since} limitSeconds={policy?.callSeconds} />
        </span>
        {(!opened || (!opened.physician && opened.status === 'waiting' && opened.reason !== 'transfer')) && (
          <span>
            <span className="muted">{t.toPhysician}</span>{' '}
            <Elapsed since={since} limitSeconds={policy?.handOverSeconds} />
          </span>
        )}
      </Group>
      {opened && (
        <Notice>
          <Anchor href={href('dispatch', opened.id)}>{cases.case(opened.id)}</Anchor> ·{' '}
          <strong>{opened.physician ? cases.withPhysician(nameOf(opened.physician)) : cases.noPhysician}</strong>
        </Notice>
      )}
    </>
  );
}

function Tools({ call }: { call: Call }) {
  const t = useCallTexts();
  const [connecting, setConnecting] = useState<Connection>();
  const canBlock = useCan('blockCallers');
  const dials = usePartners().data?.some(({ kind, url, disabled }) => kind === 'exchange' && url && !disabled);
  return (
    <>
      <Group gap={6}>
        {!call.hungUpAt &&
          (['transfer', 'threeWay'] as const).map((kind) => (
            <Button key={kind} variant="default" size="compact-xs" data-row onClick={() => setConnecting(kind)}>
              {t[kind]}
            </Button>
          ))}
        {canBlock && call.phone && <BlockButton phone={call.phone} />}
      </Group>
      {call.source === 'callBack' && dials === false && <Notice>{t.dialYourself}</Notice>}
      <Deliveries subject={`call/${call.id}`} />
      {connecting && <ConnectDialog call={call} kind={connecting} onClose={() => setConnecting(undefined)} />}
    </>
  );
}

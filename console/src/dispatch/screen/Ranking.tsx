import { Button } from '@mantine/core';
import { useFocusWithin, useHover, useMergedRef } from '@mantine/hooks';
import { IconRefresh } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Fragment, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { api, get } from '../../core/api/client';
import type { Candidate, Case, Ranking as Ranked } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { listRows, moveAmongRows, useShortcut } from '../../core/ui/keyboard';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { RoadEndNotice } from '../../geography/roads/RouteNotices';
import classes from './dispatch.module.css';
import { DivertDialog } from './DivertDialog';
import { OfferRow } from './OfferRow';
import { holdOrder, isSameOrder, listOffers, type Offer } from './offers';
import { dispatchShortcuts } from './shortcuts';
import { useDispatchTexts } from './texts';

const RERANK_MS = 5000;

export const useRanking = (target: Case | undefined) =>
  useQuery({
    queryKey: ['candidates', target?.id],
    queryFn: () =>
      get(api.GET('/cases/{id}/candidates', { params: { path: { id: target?.id ?? 0 }, query: { limit: 5 } } })),
    meta: { follows: ['case', 'mission', 'unit', 'map', 'roadMark', 'speeds'] },
    refetchInterval: RERANK_MS,
    // An old ranking must not be offered when the case is selected again.
    gcTime: 0,
    enabled: target !== undefined && target.status !== 'closed',
  });

interface Props {
  target: Case;
  ranking: Ranked;
  canSend: boolean;
  /** It is called once, when the rows appear. */
  shouldTakeFocus: () => boolean;
  onSent: () => void;
}

/**
 * Two rules keep a live update from sending the wrong unit. Rows do not move while the pointer or the focus is among
 * them. And only the chosen unit can be sent by a click, so a click that lands on another row merely chooses it.
 */
export function Ranking({ target, ranking, canSend, shouldTakeFocus, onSent }: Props) {
  const t = useDispatchTexts();
  const list = useRef<HTMLElement>(null);
  const { ref: hoverRef, hovered } = useHover();
  const { ref: focusRef, focused } = useFocusWithin();
  const ref = useMergedRef(list, hoverRef, focusRef);

  const latest = listOffers(ranking);
  const best = target.status === 'waiting' ? latest.find(({ group }) => group === 'items')?.key : undefined;
  const [shown, setShown] = useState(latest);
  const [chosen, setChosen] = useState(best);
  const [sent, setSent] = useState<string>();
  const [diverting, setDiverting] = useState<Candidate>();
  const outdated = !isSameOrder(shown, latest);
  const justSent = shown.some(({ key }) => key === sent);
  if (outdated && (justSent || (!hovered && !focused))) {
    setShown(latest);
    setSent(undefined);
  }
  const offers = holdOrder(shown, latest);

  function finish(key: string | undefined) {
    setChosen(undefined);
    setSent(key);
    onSent();
  }

  const send = useAction(
    ({ candidate }: Offer) =>
      get(api.POST('/cases/{id}/missions', { params: { path: { id: target.id } }, body: { unit: candidate.unit } })),
    (_, { key }) => finish(key),
  );

  const focusRow = (index: number) => listRows(list.current)[index]?.focus();
  function rerank() {
    flushSync(() => setShown(latest));
    focusRow(0);
  }
  useShortcut(dispatchShortcuts.candidate, (key) => focusRow(Number(key) - 1));
  useShortcut(dispatchShortcuts.rerank, rerank);
  useEffect(() => {
    if (shouldTakeFocus()) listRows(list.current)[0]?.focus({ preventScroll: true });
  }, [shouldTakeFocus]);

  return (
    <section ref={ref} className={classes.ranking} aria-label={t.sendUnit} onKeyDown={moveAmongRows}>
      <div className={`line ${classes.rankingHead}`}>
        <h3>{target.status === 'waiting' ? t.sendUnit : t.sendAnother}</h3>
        <span className="end" role="status">
          {outdated && (
            <Button size="compact-xs" leftSection={<IconRefresh size={13} />} onClick={rerank}>
              {t.rankingChanged} <kbd aria-hidden>S</kbd>
            </Button>
          )}
        </span>
      </div>
      {!canSend && <Notice>{t.needsPhysician}</Notice>}
      {ranking.method !== 'road' && <Notice>{t.methods[ranking.method]}</Notice>}
      <RoadEndNotice metersLeft={ranking.items[0]?.metersLeft ?? 0} />
      {!offers.some(({ group }) => group === 'items') && <Notice warning>{t.noneFree}</Notice>}
      <div>
        {offers.map((offer, index) => (
          <Fragment key={offer.key}>
            {offer.group !== 'items' && offer.group !== offers[index - 1]?.group && <h3>{t.groups[offer.group]}</h3>}
            <OfferRow
              offer={offer}
              rank={offer.group === 'items' ? index + 1 : undefined}
              sendable={canSend && offer.group !== 'soonFree'}
              chosen={offer.key === chosen}
              onChoose={() => setChosen(offer.key)}
              onSend={() => (offer.group === 'divertible' ? setDiverting(offer.candidate) : send.run(offer))}
            />
          </Fragment>
        ))}
      </div>
      <div className={classes.refusal}>
        <ProblemNotice error={send.error} />
      </div>
      {diverting && (
        <DivertDialog
          target={target}
          candidate={diverting}
          onDiverted={() => finish(`divertible/${diverting.unit}`)}
          onClose={() => setDiverting(undefined)}
        />
      )}
    </section>
  );
}

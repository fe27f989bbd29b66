import { Center } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { MeContext, sessionQuery } from '../core/access/session';
import { SessionLostDialog } from '../core/access/SessionLostDialog';
import { JournalVocabularyContext } from '../core/journal/useWording';
import { centreQuery } from '../core/time/centre';
import { ProblemNotice } from '../core/ui/ProblemNotice';
import { Shell } from './Shell';
import { SignInScreen } from './SignInScreen';
import { useJournalVocabulary } from './useJournalVocabulary';

export function App() {
  const session = useQuery(sessionQuery);
  const me = session.data;
  const centre = useQuery({ ...centreQuery, enabled: Boolean(me) });
  const vocabulary = useJournalVocabulary();

  if (me === null) return <SignInScreen />;
  if (!me || !centre.data) {
    return (
      <Center h="100dvh">
        <ProblemNotice error={session.error ?? centre.error} />
      </Center>
    );
  }
  return (
    <MeContext value={me}>
      <JournalVocabularyContext value={vocabulary}>
        <Shell />
      </JournalVocabularyContext>
      <SessionLostDialog />
    </MeContext>
  );
}

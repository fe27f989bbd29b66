import { Center } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { MeContext, sessionQuery } from '../core/access/session';
import { SessionLostDialog } from '../core/access/SessionLostDialog';
import { centreQuery } from '../core/time/centre';
import { ProblemNotice } from '../core/ui/ProblemNotice';
import { Shell } from './Shell';
import { SignInScreen } from './SignInScreen';

export function App() {
  const session = useQuery(sessionQuery);
  const me = session.data;
  const centre = useQuery({ ...centreQuery, enabled: Boolean(me) });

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
      <Shell />
      <SessionLostDialog />
    </MeContext>
  );
}

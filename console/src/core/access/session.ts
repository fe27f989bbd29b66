import { queryOptions } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { queryClient, refreshEverything, showSaved } from '../api/cache';
import { api, get, sessionLost } from '../api/client';
import { hasStatus } from '../api/problem';
import type { Me, Permission } from '../api/types';
import { restartStream } from '../live/connection';
import { claimDrafts, forgetDrafts } from '../ui/drafts';

const SESSION_KEY = ['session'];

const findKnownMe = () => queryClient.getQueryData<Me | null>(SESSION_KEY) ?? null;

/** Null until someone signs in. A session that ends keeps its person, so that the screen and what was typed stay. */
export const sessionQuery = queryOptions({
  queryKey: SESSION_KEY,
  meta: { follows: ['user'] },
  async queryFn(): Promise<Me | null> {
    try {
      return adopt(await get(api.GET('/session')));
    } catch (error) {
      if (hasStatus(error, 401)) return findKnownMe();
      throw error;
    }
  },
});

function adopt(me: Me): Me {
  // Someone else has signed in, here or from another tab: nothing of the last person's may stay in memory.
  if (claimDrafts(me.username)) location.reload();
  sessionLost.set(false);
  return me;
}

export async function signIn(credentials: { username: string; password: string }) {
  const me = await get(api.POST('/session', { body: credentials }));
  showSaved(SESSION_KEY, adopt(me));
  restartStream();
  void refreshEverything();
}

export async function signOut() {
  await get(api.DELETE('/session')).catch((error: unknown) => {
    if (!hasStatus(error, 401)) throw error;
  });
  forgetDrafts();
  restartStream();
  location.replace('/');
}

export const MeContext = createContext<Me | null>(null);

export function useMe(): Me {
  const me = use(MeContext);
  if (!me) throw new Error('Nobody is signed in');
  return me;
}

export const useCan = (permission: Permission) => useMe().permissions.includes(permission);

import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignedIn } from '@/components/app/signed-in';
import { PATH_HEADER } from '@/server/auth/request-headers';
import { sharedGatekeeper } from '@/server/auth/shared-gatekeeper';

export default async function SignedInLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const request = await headers();
  const actor = await sharedGatekeeper().actorOf(request.get('cookie'));
  if (!actor)
    redirect(
      `/sign-in?${new URLSearchParams({ next: request.get(PATH_HEADER) ?? '/' }).toString()}`,
    );
  return <SignedIn actor={actor}>{children}</SignedIn>;
}

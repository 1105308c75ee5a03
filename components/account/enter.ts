import { signIn } from 'next-auth/react';

/** Signs in and loads the page afresh, so that nothing of an earlier visitor stays in memory. */
export async function enter(
  email: string,
  password: string,
  destination: string,
): Promise<string | undefined> {
  const { error, code } = await signIn('credentials', {
    email,
    password,
    redirect: false,
    redirectTo: '/',
  });
  if (error) return code ?? error;
  const url = new URL(destination, location.origin);
  location.assign(url.origin === location.origin ? url : '/');
  return undefined;
}

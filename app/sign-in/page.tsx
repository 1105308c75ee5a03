import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { SignIn } from '@/components/account/sign-in';
import { sharedGatekeeper } from '@/server/auth/shared-gatekeeper';

export default async function SignInPage(): Promise<ReactNode> {
  await connection();
  const { institution, canMail } = sharedGatekeeper();
  return <SignIn institution={institution?.name} canMail={canMail} />;
}

import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { AccountPage } from '@/components/account/account-page';
import { sharedGatekeeper } from '@/server/auth/shared-gatekeeper';

export default async function Page(): Promise<ReactNode> {
  await connection();
  const { institution, canMail } = sharedGatekeeper();
  return <AccountPage institution={institution?.name} canMail={canMail} />;
}

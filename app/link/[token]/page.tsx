import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { LinkPage } from '@/components/account/link-page';
import { sharedGatekeeper } from '@/server/auth/shared-gatekeeper';

export default async function Page(): Promise<ReactNode> {
  await connection();
  const { institution, canMail } = sharedGatekeeper();
  return <LinkPage institution={institution?.name} canMail={canMail} />;
}

import type { ReactNode } from 'react';
import { SignIn } from '@/components/account/sign-in';

export default function SignInPage(): ReactNode {
  return <SignIn />;
}

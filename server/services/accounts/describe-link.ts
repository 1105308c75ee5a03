import type { z } from 'zod';
import type { Context } from '../context';
import { findLink, type Link, type linkInput } from './links';

export async function describeLink(
  { db }: Context,
  { token }: z.infer<typeof linkInput>,
): Promise<Pick<Link, 'purpose'>> {
  const { purpose } = await findLink(db, token);
  return { purpose };
}

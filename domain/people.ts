import { z } from 'zod';

export const ROLES = ['professor', 'coordinator', 'approver'] as const;
export type Role = (typeof ROLES)[number];

export const SHORTEST_PASSWORD = 10;
export const passwordSchema = z.string().min(SHORTEST_PASSWORD).max(200);

export interface Membership {
  departmentId: string;
  departmentName: string;
  roles: Role[];
}

/** Whoever is signed in. */
export interface Actor {
  id: string;
  name: string;
  email: string;
  /** May create departments. It gives no sight of anyone else's. */
  isAdmin: boolean;
  memberships: Membership[];
}

export function rolesIn(actor: Actor, departmentId: string): Role[] {
  return (
    actor.memberships.find((membership) => membership.departmentId === departmentId)?.roles ?? []
  );
}

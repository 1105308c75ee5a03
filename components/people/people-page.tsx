'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound, MailPlus, Pencil, Trash2, UserMinus, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { useDepartment } from '@/components/departments/department-frame';
import { SaveDialog } from '@/components/saving/save-dialog';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { FormDialog } from '@/components/ui/dialog';
import { type Bound, CheckField, NoteField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Badge, ErrorNotice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { type Role, ROLES } from '@/domain/people';
import { Deliveries } from './deliveries';
import { Outbox } from './outbox';

type People = Outputs['people']['list'];

function RolesField({ value, onChange }: Bound<Role[]>): ReactNode {
  const t = useTranslations();
  return (
    <fieldset>
      <legend className="font-medium">{t('people.roles')}</legend>
      {ROLES.map((role) => (
        <CheckField
          key={role}
          label={t(`roles.${role}`)}
          hint={t(`people.roleHints.${role}`)}
          value={value.includes(role)}
          onChange={(isOn) =>
            onChange(ROLES.filter((other) => (other === role ? isOn : value.includes(other))))
          }
        />
      ))}
    </fieldset>
  );
}

function RoleBadges({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations('roles');
  return roles.map((role) => <Badge key={role}>{t(role)}</Badge>);
}

function Invite({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('people');
  const { departmentId } = useDepartment();
  const [{ emails, roles }, bind] = useFields<{ emails: string; roles: Role[] }>({
    emails: '',
    roles: ['professor'],
  });
  const invite = useMutation(api.people.invite.mutationOptions());
  const invitees = emails
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((email) => ({ email }));
  if (invite.data)
    return (
      <Deliveries
        departmentId={departmentId}
        title={t('invitations')}
        deliveries={invite.data}
        onClose={onClose}
      />
    );
  return (
    <FormDialog
      title={t('invite')}
      onClose={onClose}
      submit={t('sendInvitations')}
      onSubmit={() => invite.mutate({ departmentId, invitees, roles })}
      state={invite}
    >
      <NoteField label={t('emails')} hint={t('emailsHint')} required {...bind('emails')} />
      <RolesField {...bind('roles')} />
    </FormDialog>
  );
}

function MemberRow({
  member: { userId, name, email, roles, address },
}: {
  member: People['members'][number];
}): ReactNode {
  const t = useTranslations();
  const { departmentId } = useDepartment();
  const [newRoles, setNewRoles] = useState<Role[]>();
  const [isRemoving, setRemoving] = useState(false);
  const reset = useMutation(api.people.sendPasswordReset.mutationOptions());
  const setRoles = (held: Role[]): Promise<void> =>
    client.people.setRoles.mutate({ departmentId, userId, roles: held });
  return (
    <Row
      title={name}
      detail={
        <>
          {address === 'released' ? t('people.addresses.released') : email}
          {address === 'claimed' && ` · ${t('people.addresses.claimed')}`}
          <ErrorNotice error={reset.error} />
        </>
      }
    >
      <RoleBadges roles={roles} />
      <ActionMenu
        label={t('ui.actionsFor', { name })}
        actions={[
          { label: t('people.changeRoles'), icon: Pencil, run: () => setNewRoles(roles) },
          {
            label: t('people.resetPassword'),
            icon: KeyRound,
            run: () => reset.mutate({ departmentId, userId }),
          },
          { label: t('people.remove'), icon: UserMinus, run: () => setRemoving(true) },
        ]}
      />
      {newRoles && (
        <SaveDialog
          title={name}
          submit={t(newRoles.length > 0 ? 'ui.save' : 'people.remove')}
          isDangerous={newRoles.length === 0}
          input={{ roles: newRoles }}
          send={(input) => client.people.setRoles.mutate({ departmentId, userId, ...input })}
          onClose={() => setNewRoles(undefined)}
        >
          <RolesField value={newRoles} onChange={setNewRoles} />
        </SaveDialog>
      )}
      {isRemoving && (
        <ConfirmDialog
          title={name}
          submit={t('people.remove')}
          isDangerous
          act={() => setRoles([])}
          onClose={() => setRemoving(false)}
        >
          {t('people.removeLead')}
        </ConfirmDialog>
      )}
      {reset.data && (
        <Deliveries
          departmentId={departmentId}
          title={t('people.resetPassword')}
          deliveries={[reset.data]}
          onClose={reset.reset}
        />
      )}
    </Row>
  );
}

function Invitations({ invitations }: Pick<People, 'invitations'>): ReactNode {
  const t = useTranslations();
  const { moment } = useFormats();
  const { departmentId } = useDepartment();
  const again = useMutation(api.people.invite.mutationOptions());
  const revoke = useMutation(api.people.revokeInvitation.mutationOptions());
  if (invitations.length === 0) return null;
  return (
    <>
      <h2 className="text-base font-semibold">{t('people.pending')}</h2>
      <ErrorNotice error={again.error ?? revoke.error} />
      <Rows>
        {invitations.map(({ invitationId, email, name, roles, expiresAt, state }) => (
          <Row
            key={email}
            title={email}
            detail={
              state === 'open' ? (
                t('people.validUntil', { when: moment(expiresAt) })
              ) : (
                <span className="text-warn">{t(`people.invitationStates.${state}`)}</span>
              )
            }
          >
            <RoleBadges roles={roles} />
            <ActionMenu
              label={t('ui.actionsFor', { name: email ?? '' })}
              actions={[
                {
                  label: t('people.inviteAgain'),
                  icon: MailPlus,
                  run: () =>
                    again.mutate({
                      departmentId,
                      roles,
                      invitees: [{ email: email ?? '', name: name ?? '' }],
                    }),
                },
                {
                  label: t('people.withdraw'),
                  icon: Trash2,
                  run: () => revoke.mutate({ departmentId, invitationId }),
                },
              ]}
            />
          </Row>
        ))}
      </Rows>
      {again.data && (
        <Deliveries
          departmentId={departmentId}
          title={t('people.invitations')}
          deliveries={again.data}
          onClose={again.reset}
        />
      )}
    </>
  );
}

export function PeoplePage(): ReactNode {
  const t = useTranslations('people');
  const { departmentId } = useDepartment();
  const query = useQuery(api.people.list.queryOptions({ departmentId }));
  const [isInviting, setInviting] = useState(false);
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')}>
        <Button look="primary" icon={UserPlus} onPress={() => setInviting(true)}>
          {t('invite')}
        </Button>
      </PageHeader>
      <Loaded query={query}>
        {({ members, invitations }) => (
          <>
            <Rows>
              {members.map((member) => (
                <MemberRow key={member.userId} member={member} />
              ))}
            </Rows>
            <Outbox departmentId={departmentId} />
            <Invitations invitations={invitations} />
          </>
        )}
      </Loaded>
      {isInviting && <Invite onClose={() => setInviting(false)} />}
    </>
  );
}

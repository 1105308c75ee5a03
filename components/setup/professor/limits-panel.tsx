import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { namesOf } from '@/domain/names';
import type { Professor } from '@/domain/professor';
import { useWording } from '../columns/wording';
import { RowDialog } from '../table/row-dialog';
import type { Editing } from '../table/use-editing';
import { FactList } from './fact-list';

export function LimitsPanel({
  editing,
  professor,
}: {
  editing: Editing;
  professor: Professor;
}): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const say = useSay();
  const [isOpen, setOpen] = useState(false);
  const { setup, spec } = editing;
  const textOf = (columnId: string): string => editing.textOf({ rowId: professor.id, columnId });
  const limitsOf = ({
    leastHours,
    mostHours,
  }: Pick<Professor, 'leastHours' | 'mostHours'>): string =>
    wording.limits({ least: leastHours, most: mostHours });
  const contract = setup.get('contracts', professor.contractId);
  const names = namesOf(setup.opened).classes;
  const classIds = setup.opened.lessons.flatMap(({ active, fixedProfessorIds, classId }) =>
    active && fixedProfessorIds.includes(professor.id) ? classId : [],
  );
  const reasons = [...editing.faults.values()].flatMap(({ rowId, reason }) =>
    rowId === professor.id ? say(reason) : [],
  );
  return (
    <Panel
      title={t('professorPage.limits')}
      actions={
        <Button icon={Pencil} onPress={() => setOpen(true)}>
          {t('ui.edit')}
        </Button>
      }
    >
      <p className="text-lg font-semibold">
        {textOf('limits')
          ? t('professorPage.aWeek', { hours: textOf('limits') })
          : t('professorPage.noLimits')}
      </p>
      <FactList
        facts={[
          [
            t('columns.contract'),
            contract ? [contract.name, limitsOf(contract)].filter(Boolean).join(' · ') : '',
          ],
          [t('professorPage.personal'), limitsOf(professor)],
          [t('columns.reductions'), textOf('reductions')],
          [t('columns.shifts'), textOf('shifts') || t('professorPage.anyShift')],
          [
            t('professorPage.fixedClasses'),
            [...new Set(classIds)].map((id) => names.get(id)).join('\n'),
          ],
          [t('columns.fixedHours'), textOf('fixedHours')],
          [t('columns.note'), textOf('note')],
        ]}
      />
      {reasons.length > 0 && (
        <Notice tone="bad">{`${t('table.faultCount', { count: reasons.length })} ${reasons[0]}`}</Notice>
      )}
      {isOpen && (
        <RowDialog
          editing={editing}
          rowId={professor.id}
          shown={spec.columns}
          onClose={() => setOpen(false)}
        />
      )}
    </Panel>
  );
}

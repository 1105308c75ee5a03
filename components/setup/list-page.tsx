import { ListPlus, type LucideIcon, Pencil, Plus, Trash2 } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { Button } from '@/components/ui/button';
import { NoteField } from '@/components/ui/fields';
import { EmptyState, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { matcher, Paged, SearchField } from '@/components/ui/search';
import { SetupDialog } from './setup-edit';

type Collection = Inputs['setup']['deleteItem']['collection'];
type List = Inputs['setup']['saveItems']['list'];

export interface EditorProps<Item> {
  /** Absent when adding. */
  item?: Item;
  title: string;
  onClose: () => void;
}

interface Props<Item> {
  collection: Collection;
  icon: LucideIcon;
  items: Item[];
  describe: (item: Item) => { name: string; detail?: string; badge?: ReactNode };
  editor: (props: EditorProps<Item>) => ReactNode;
  /** Turns pasted lines, split into cells, into items. */
  fromLines?: (lines: string[][]) => List;
  whyNotAdd?: string | false;
}

function AddMany({
  collection,
  fromLines,
  onClose,
}: Required<Pick<Props<never>, 'collection' | 'fromLines'>> & { onClose: () => void }): ReactNode {
  const t = useTranslations('setup');
  const [text, setText] = useState('');
  const lines = text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => line.split(/[\t;]/).map((cell) => cell.trim()));
  return (
    <SetupDialog
      title={t('addMany')}
      onClose={onClose}
      procedure={client.setup.saveItems}
      input={{ list: fromLines(lines) }}
      submit={t('addCount', { count: lines.length })}
    >
      <NoteField
        label={t('lines')}
        hint={t('linesHint', { collection })}
        required
        value={text}
        onChange={setText}
      />
    </SetupDialog>
  );
}

/** One of the term's lists: search, add, edit and delete. */
export function ListPage<Item extends { id: string }>({
  collection,
  icon,
  items,
  describe,
  editor: Editor,
  fromLines,
  whyNotAdd,
}: Props<Item>): ReactNode {
  const t = useTranslations();
  const [search, setSearch] = useState('');
  const [open, setOpen] = useState<{ to: 'edit' | 'delete' | 'addMany'; item?: Item }>();
  const close = (): void => setOpen(undefined);
  const matches = matcher(search);
  const collator = new Intl.Collator(useLocale(), { numeric: true });
  const rows = items
    .map((item) => ({ item, ...describe(item) }))
    .sort((first, second) => collator.compare(first.name, second.name));
  const add = t(`setup.${collection}.add`);
  const openName = open?.item && describe(open.item).name;
  return (
    <>
      <PageHeader title={t(`setup.${collection}.title`)} lead={t(`setup.${collection}.lead`)}>
        {fromLines && (
          <Button icon={ListPlus} onPress={() => setOpen({ to: 'addMany' })}>
            {t('setup.addMany')}
          </Button>
        )}
        <Button
          look="primary"
          icon={Plus}
          whyNot={whyNotAdd}
          onPress={() => setOpen({ to: 'edit' })}
        >
          {add}
        </Button>
      </PageHeader>
      {items.length > 8 && <SearchField value={search} onChange={setSearch} />}
      {items.length === 0 ? (
        <EmptyState
          icon={icon}
          title={t(`setup.${collection}.none`)}
          lead={t(fromLines ? 'setup.noneLead' : 'setup.noClassesLead')}
        />
      ) : (
        <Paged items={rows.filter(({ name, detail = '' }) => matches(name, detail))}>
          {(shown) => (
            <Rows>
              {shown.map(({ item, name, detail, badge }) => (
                <Row key={item.id} title={name} detail={detail}>
                  {badge}
                  <Button
                    look="quiet"
                    icon={Pencil}
                    aria-label={t('ui.editNamed', { name })}
                    onPress={() => setOpen({ to: 'edit', item })}
                  />
                  <Button
                    look="quiet"
                    icon={Trash2}
                    aria-label={t('ui.deleteNamed', { name })}
                    onPress={() => setOpen({ to: 'delete', item })}
                  />
                </Row>
              ))}
            </Rows>
          )}
        </Paged>
      )}
      {open?.to === 'edit' && <Editor item={open.item} title={openName ?? add} onClose={close} />}
      {open?.to === 'addMany' && fromLines && (
        <AddMany {...{ collection, fromLines }} onClose={close} />
      )}
      {open?.to === 'delete' && open.item && (
        <SetupDialog
          title={t('ui.deleteNamed', { name: openName ?? '' })}
          onClose={close}
          isDangerous
          submit={t('ui.delete')}
          procedure={client.setup.deleteItem}
          input={{ collection, id: open.item.id }}
        >
          <p>{t('setup.deleteLead')}</p>
        </SetupDialog>
      )}
    </>
  );
}

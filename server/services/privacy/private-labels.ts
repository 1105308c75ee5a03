// The label of slots blocked for a professor says why: "Dialysis", "Custody days". It is for coordinators.
import { mapSentence } from '@/domain/map-sentence';
import type { Sentence } from '@/domain/sentence';
import type { TimetableView } from '@/domain/timetable-view';

export function viewWithoutPrivateLabels(view: TimetableView): TimetableView {
  return {
    ...view,
    closed: view.closed.map((closed) =>
      closed.scope.of === 'professors' ? { ...closed, label: '' } : closed,
    ),
  };
}

/** Whether a sentence reads back a rule about professors that has a label. */
export function hasPrivateLabel({ values }: Sentence): boolean {
  return values?.scope === 'professors' && 'label' in values;
}

export function withoutLabel({ key, values }: Sentence): Sentence {
  return { key, values: { ...values, label: '' } };
}

export function sentenceWithoutPrivateLabels(sentence: Sentence): Sentence {
  return mapSentence(sentence, (part) => (hasPrivateLabel(part) ? withoutLabel(part) : part));
}

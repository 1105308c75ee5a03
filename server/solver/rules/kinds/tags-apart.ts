import { z } from 'zod';
import type { State } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { idsParam } from '../params';
import { defineRule } from '../rule-kind';
import { lessonsIn } from '../scope';
import { someLessons, when } from '../wording';

/**
 * Lessons with different tags among these are never held at once; those with the same tag may be.
 * Counts, in each slot, the tags beyond the first, in the weeks that have most.
 */
export const tagsApart = defineRule({
  kind: 'tags-apart',
  scopes: ['everyone'],
  params: z.strictObject({ tags: idsParam('tags') }),
  checks: (instance, _, { tags }) => {
    const { slotCount, spanCount, duration } = instance;
    const lessons = lessonsIn(instance, { of: 'tags', ids: tags });
    const byTag = tags.map((id) => lessonsIn(instance, { of: 'tags', ids: [id] }));
    const lastTag = new Int32Array(slotCount);
    const surplus = new Int32Array(slotCount);
    const worst = new Int32Array(slotCount);

    const surplusOf = ({ start }: State): Int32Array => {
      worst.fill(0);
      for (let span = 0; span < spanCount; span++) {
        lastTag.fill(NONE);
        surplus.fill(-1);
        for (let tag = 0; tag < byTag.length; tag++)
          for (const lesson of byTag[tag]) {
            if (start[lesson] === NONE || !instance.isInSpan(lesson, span)) continue;
            for (let slot = start[lesson]; slot < start[lesson] + duration[lesson]; slot++) {
              if (lastTag[slot] === tag) continue;
              lastTag[slot] = tag;
              worst[slot] = Math.max(worst[slot], ++surplus[slot]);
            }
          }
      }
      return worst;
    };

    return [
      {
        family: 'relation',
        lessons,
        count: (state): number => {
          let count = 0;
          for (const tooMany of surplusOf(state)) count += tooMany;
          return count;
        },
        explain: (state) => {
          const mixed = surplusOf(state);
          const held = lessons.filter((lesson) =>
            instance.slotsFrom(lesson, state.start[lesson]).some((slot) => mixed[slot] > 0),
          );
          const values = {
            lessons: someLessons(instance, held),
            when: when(
              instance,
              mixed.findIndex((tooMany) => tooMany > 0),
            ),
          };
          return { sentence: { key: 'rules.tags-apart.broken', values }, lessons: held };
        },
      },
    ];
  },
});

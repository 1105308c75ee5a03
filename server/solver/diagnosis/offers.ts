import type { Easing, Relaxation } from '@/domain/diagnosis';
import { byId } from '@/domain/names';
import type { Rule } from '@/domain/rule';
import type { Timetable } from '@/domain/timetable';
import { assessTimetable } from '../assess';
import { describeClauses, type Premises } from './clauses';
import { sumOf } from './counting/shortfall';
import { describeEasing } from './describe-easing';
import { applyEasings } from './easing';
import { fitEasings, sizeOf } from './fit-easings';
import { membersOf, narrowed } from './members';

const MOST_OFFERED = 6;
const MOST_FOR_A_RULE = 2;

/** A longer list says only that the trial was too short for the term. */
const MOST_EDITS = 10;

export type Loosening = Pick<Relaxation, 'easings' | 'unpins'>;

export interface Witnessed extends Loosening {
  timetable: Timetable;
}

function givesUpARule({ easings }: Relaxation): boolean {
  return easings.some(({ memberIds, how }) => memberIds === null && how.by === 'tier');
}

function targetOf({ easings, unpins }: Relaxation): string {
  return JSON.stringify([[...new Set(easings.map(({ ruleId }) => ruleId))], unpins]);
}

/** The relaxations found so far. */
export class Offers {
  private readonly found = new Map<string, Relaxation>();
  private readonly rules: Map<string, Rule>;

  constructor(private readonly premises: Premises) {
    this.rules = byId(premises.model.instance.problem.rules);
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  /** A limit that must move for most is offered for all too, and first: that edit leaves the rule in one piece. */
  add(witnessed: Witnessed): void {
    const { instance } = this.premises.model;
    const { easings } = witnessed;
    const size = this.sizeOf(easings);
    const only = easings.length === 1 ? this.withRules(easings).at(0) : undefined;
    if (only?.easing.how.by === 'limit') {
      const count = only.easing.memberIds?.length ?? 0;
      if (count > 1 && 2 * count > membersOf(instance, only.rule).length)
        this.take({ ...witnessed, easings: [{ ...only.easing, memberIds: null }] }, size);
    }
    this.take(witnessed, size);
  }

  /** Takes it only if its timetable, scored afresh, keeps the very rules that applying it would leave. */
  private take({ easings, unpins, timetable }: Witnessed, size: number): void {
    const { instance } = this.premises.model;
    const { problem } = instance;
    const edits = this.withRules(easings);
    const key = JSON.stringify([
      edits.map(({ rule, easing }) => [narrowed(instance, rule, easing.memberIds), easing.how]),
      unpins,
    ]);
    if (this.found.has(key) || easings.length > MOST_EDITS) return;
    const rules = applyEasings(instance, problem.rules, easings);
    if (!assessTimetable({ ...problem, rules }, timetable).score.feasible) return;
    const sentences = [
      ...edits.map(({ rule, easing }) => describeEasing(instance, rule, easing, timetable)),
      ...describeClauses(this.premises, unpins).map(({ sentence: { values } }) => ({
        key: 'diagnosis.easings.unpin',
        values,
      })),
    ];
    const relaxation = { easings, unpins, sentences, size: size + unpins.length };
    // Giving a rule up is more than the edit of it that the same timetable needs.
    if (givesUpARule(relaxation)) {
      const needed = this.sizeOf(fitEasings(this.premises.model, timetable));
      relaxation.size = Math.max(relaxation.size, needed + 1);
    }
    this.found.set(key, relaxation);
  }

  private withRules(easings: Easing[]): { rule: Rule; easing: Easing }[] {
    return easings.flatMap((easing) => {
      const rule = this.rules.get(easing.ruleId);
      return rule ? { rule, easing } : [];
    });
  }

  private sizeOf(easings: Easing[]): number {
    const { instance } = this.premises.model;
    return sumOf(this.withRules(easings), ({ rule, easing }) => sizeOf(instance, rule, easing));
  }

  /** The smallest, of several kinds, with a place kept for making a rule important. */
  best(): Relaxation[] {
    const ranked = [...this.found.values()].sort((first, second) => first.size - second.size);
    const precise = ranked.filter((relaxation) => !givesUpARule(relaxation));
    const varied = precise.filter((relaxation, position) => {
      const earlier = precise.slice(0, position).map(targetOf);
      return earlier.filter((target) => target === targetOf(relaxation)).length < MOST_FOR_A_RULE;
    });
    const blunt = ranked.filter(givesUpARule).slice(0, varied.length < 2 ? MOST_OFFERED / 2 : 1);
    const chosen = new Set([...varied.slice(0, MOST_OFFERED - blunt.length), ...blunt]);
    return ranked.filter((relaxation) => chosen.has(relaxation));
  }
}

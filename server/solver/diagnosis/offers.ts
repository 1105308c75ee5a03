import type { Easing, Relaxation } from '@/domain/diagnosis';
import { byId } from '@/domain/names';
import { isFact, type Rule } from '@/domain/rule';
import type { Timetable } from '@/domain/timetable';
import { assessTimetable } from '../scoring/assess';
import { compile } from '../scoring/compile';
import { factOfKind } from '../facts/catalogue';
import type { Budget } from './budget';
import { describeClauses, type Premises, withoutPins } from './clauses';
import { premisesOf } from './count';
import { sumOf } from './counting/shortfall';
import { describeEasing } from './describe-easing';
import { easedTerm } from './easing';
import { fitEasings, sizeOf } from './fit-easings';
import { holdersOf, membersOf, narrowed } from './members';
import { runTrial } from './trial';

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
    this.rules = byId(premises.model.rules.map(({ rule }) => rule));
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  /** A limit that must move for most is offered for all too, and first: that edit leaves the rule in one piece. */
  add(witnessed: Witnessed, budget: Budget): void {
    const { instance } = this.premises.model;
    const { easings } = witnessed;
    const size = this.sizeOf(easings);
    const only = easings.length === 1 ? this.withRules(easings).at(0) : undefined;
    if (only?.easing.how.by === 'limit' && !isFact(only.rule)) {
      const count = only.easing.memberIds?.length ?? 0;
      if (count > 1 && 2 * count > membersOf(instance, only.rule).length)
        this.take({ ...witnessed, easings: [{ ...only.easing, memberIds: null }] }, size, budget);
    }
    this.take(witnessed, size, budget);
  }

  /** A timetable that, scored afresh, is feasible in the very term that applying the easings would leave. */
  private witnessOf({ easings, unpins, timetable }: Witnessed, budget: Budget): Timetable | null {
    const { model, from } = this.premises;
    const term = easedTerm(model.instance, easings);
    if (assessTimetable(term, timetable).score.feasible) return timetable;
    // An edit can bring a rule into force: a class whose time is freed has a meeting pattern to keep.
    const found = runTrial(premisesOf(compile(term), withoutPins(from, unpins)), timetable, budget);
    return found.score.feasible ? found.timetable : null;
  }

  private take(witnessed: Witnessed, size: number, budget: Budget): void {
    const { instance } = this.premises.model;
    const { easings, unpins } = witnessed;
    const edits = this.withRules(easings).map(({ rule, easing }) => ({
      rule,
      easing,
      part: narrowed(instance, rule, easing.memberIds),
      isOfGroup: isFact(rule) && easing.how.by === 'tier',
    }));
    const key = JSON.stringify([
      edits.map(({ part, easing, isOfGroup }) =>
        isOfGroup ? factOfKind(part.kind)?.setting : [part, easing.how],
      ),
      unpins,
    ]);
    if (this.found.has(key) || easings.length > MOST_EDITS) return;
    const timetable = this.witnessOf(witnessed, budget);
    if (!timetable) return;
    const sentences = [
      ...edits.map(({ rule, easing }) => describeEasing(instance, rule, easing, timetable)),
      ...describeClauses(this.premises, unpins).map(({ sentence: { values } }) => ({
        key: 'diagnosis.easings.unpin',
        values,
      })),
    ];
    const holders = edits.flatMap(({ part, isOfGroup }) =>
      isOfGroup ? [] : holdersOf(instance, part),
    );
    const relaxation = { easings, unpins, sentences, holders, size: size + unpins.length };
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

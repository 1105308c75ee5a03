import type { Easing, PinOfLesson, Relaxation } from '@/domain/diagnosis';
import { byId } from '@/domain/names';
import type { Rule } from '@/domain/rule';
import type { Timetable } from '@/domain/timetable';
import { compileRules } from '../scoring/compile';
import type { Budget } from './budget';
import { byRule, type Clause, isPin, type Premises, withoutPins } from './clauses';
import { findObstacles } from './count';
import { applyEasings, canEase } from './easing';
import { brokenClauses, fitEasings } from './fit-easings';
import { gentlerWays, smallerThan } from './lesser-easings';
import { membersOf } from './members';
import { type Loosening, Offers, type Witnessed } from './offers';
import { isRefutedByCounting, runTrial } from './trial';

const SHARE_FOR_SINGLE_RULES = 0.6;
const PATIENCE_FOR_SEVERAL = 3;
const PINS_TRIED = 6;
const MEMBERS_TRIED = 4;
const FAILURES_AN_EASING = 2;

function wholly({ id }: Rule, how: Easing['how']): Easing {
  return { ruleId: id, memberIds: null, how };
}

/**
 * Looks for small changes that make a term possible. A trial makes the suspect rule important, so
 * that the search breaks it as little as it can; the rule is then fitted to the timetable found.
 */
export class Relaxer {
  private readonly rules: Map<string, Rule>;
  private readonly offers: Offers;
  /** Set if a trial came upon a timetable that needs no change at all. */
  isPossible = false;

  constructor(
    private readonly premises: Premises,
    private readonly leastBad: Timetable,
  ) {
    this.rules = byId(premises.model.rules.map(({ rule }) => rule));
    this.offers = new Offers(premises);
  }

  /** Tries each suspect by itself, and failing that, several together. */
  relax(suspects: Clause[], budget: Budget): Relaxation[] {
    const singly = budget.part(SHARE_FOR_SINGLE_RULES);
    const helpful = byRule(suspects).filter(({ rule }) => this.relaxRule(rule, singly));
    for (const pin of suspects.filter(isPin).slice(0, PINS_TRIED))
      this.offer(this.attempt({ easings: [], unpins: [pin] }, singly), singly);
    if (this.offers.isEmpty && !this.isPossible) this.relaxSeveral(suspects, budget);
    for (const { rule, memberIds } of helpful) {
      const members = memberIds ?? membersOf(this.premises.model.instance, rule);
      if (members.length < 2) continue;
      let tried = 0;
      for (const member of members) {
        const easing: Easing = { ruleId: rule.id, memberIds: [member], how: { by: 'tier' } };
        const loosening = { easings: [easing], unpins: [] };
        if (budget.isSpent || tried === MEMBERS_TRIED) break;
        if (isRefutedByCounting(this.premisesWith(loosening), budget)) continue;
        tried++;
        this.offer(this.tightened(this.attempt(loosening, budget), budget), budget);
      }
    }
    return this.isPossible ? [] : this.offers.best();
  }

  private relaxRule(rule: Rule, budget: Budget): boolean {
    const forAll = (how: Easing['how']): Loosening => ({
      easings: [wholly(rule, how)],
      unpins: [],
    });
    const demotion = forAll({ by: 'tier' });
    if (this.isPossible || !canEase(rule, { by: 'tier' })) return false;
    const free = this.attempt(demotion, budget);
    if (!free) return false;
    this.offer({ ...demotion, timetable: free.timetable }, budget);
    let gentle: Witnessed | null = null;
    for (const how of gentlerWays(this.premises.model.instance, rule, free.easings))
      gentle ??= this.attempt(forAll(how), budget, free.timetable, [rule]);
    this.offer(this.tightened(gentle ?? free, budget), budget);
    return true;
  }

  /** For a term with several troubles: gives up whatever stands in the way next, until nothing does. */
  private relaxSeveral(suspects: Clause[], budget: Budget): void {
    const easable = [...this.rules.values()].filter((rule) => canEase(rule, { by: 'tier' }));
    const demoted = new Set<Rule>();
    const unpins: PinOfLesson[] = [];
    const stillEssential = (clauses: Clause[]): Rule[] => {
      const ids = new Set(byRule(clauses).map(({ rule }) => rule.id));
      return easable.filter((rule) => ids.has(rule.id) && !demoted.has(rule));
    };
    let near = this.leastBad;
    for (const rule of stillEssential(suspects).slice(-1)) demoted.add(rule);
    while (!budget.isSpent) {
      const easings = [...demoted].map((rule) => wholly(rule, { by: 'tier' }));
      const premises = this.premisesWith({ easings, unpins });
      const causes = findObstacles(premises, 1).at(0)?.causes;
      const pin = causes?.findLast(isPin);
      if (pin) {
        unpins.push(pin);
        continue;
      }
      // Of the rules in the way, the last to be written is the likeliest to be the mistake.
      let next = stillEssential(causes ?? []).slice(-1);
      if (!causes) {
        const { score, timetable } = runTrial(premises, near, budget, PATIENCE_FOR_SEVERAL);
        if (score.feasible)
          return this.offer(this.tightened(this.fitted(timetable, unpins), budget), budget);
        near = timetable;
        next = stillEssential(brokenClauses(premises.model, timetable));
        if (next.length === 0) next = easable.filter((rule) => !demoted.has(rule));
      }
      if (next.length === 0) return;
      for (const rule of next) demoted.add(rule);
    }
  }

  private premisesWith({ easings, unpins }: Loosening, wishes: Rule[] = []): Premises {
    const { model, from } = this.premises;
    const rules = [
      ...applyEasings(model.instance, [...this.rules.values()], easings),
      ...wishes.map((rule): Rule => ({ ...rule, id: `${rule.id}?`, tier: 'important' })),
    ].map((rule) => ({ ...rule, multiplier: 1 }));
    return { model: compileRules(model.instance, rules), from: withoutPins(from, unpins) };
  }

  /** What the timetable found under a loosening really needs, which may be less. */
  private attempt(
    loosening: Loosening,
    budget: Budget,
    near = this.leastBad,
    wishes: Rule[] = [],
  ): Witnessed | null {
    if (budget.isSpent) return null;
    const premises = this.premisesWith(loosening, wishes);
    if (isRefutedByCounting(premises, budget)) return null;
    const { score, timetable } = runTrial(premises, near, budget);
    return score.feasible ? this.fitted(timetable, loosening.unpins) : null;
  }

  private fitted(timetable: Timetable, unpins: PinOfLesson[]): Witnessed {
    const easings = fitEasings(this.premises.model, timetable);
    if (easings.length + unpins.length === 0) this.isPossible = true;
    return { easings, unpins, timetable };
  }

  /** Takes back one step, slot or edit at a time, for as long as a timetable is still found. */
  private tightened(start: Witnessed | null, budget: Budget): Witnessed | null {
    let best = start;
    let failures = 0;
    const tried = new Set<string>();
    while (best && failures < FAILURES_AN_EASING * best.easings.length && !budget.isSpent) {
      const { easings, unpins, timetable } = best;
      const candidates = easings.flatMap((easing) => {
        const others = easings.filter((other) => other !== easing);
        const smaller = [...smallerThan(easing)].map((less) => [...others, less]);
        return others.length > 0 ? [others, ...smaller] : smaller;
      });
      const next = candidates.find((candidate) => !tried.has(JSON.stringify(candidate)));
      if (!next) break;
      tried.add(JSON.stringify(next));
      const loosening = { easings: next, unpins };
      if (isRefutedByCounting(this.premisesWith(loosening), budget)) continue;
      const better = this.attempt(loosening, budget, timetable);
      if (better) best = better;
      else failures++;
    }
    return best;
  }

  private offer(witnessed: Witnessed | null, budget: Budget): void {
    if (witnessed && !this.isPossible) this.offers.add(witnessed, budget);
  }
}

import type { Sentence } from './sentence';

/** Classes with a chosen professor, by what that professor said of the subject. A shared class counts for each. */
export interface Choices {
  wanted: number;
  indifferent: number;
  unwanted: number;
}

/** What people ask first about a timetable. A part is null where the term gives it no meaning. */
export interface Summary {
  /** Breaches of essential rules and facts, and the first of them in words. */
  broken: { count: number; first: Sentence | null };
  /** Lessons that lack a time, a professor or a room. */
  undecided: number;
  choices: Choices | null;
  /** Null too if everyone has only classes that they wanted, and every rule about them is kept. */
  worst: (Choices & { name: string; unmet: number; firstUnmet: Sentence | null }) | null;
  /** Professors chosen only for classes that they did not ask for; and rules about professors that are not kept. */
  emptyHanded: number;
  unmet: number;
  /** In each teaching professor's fullest week. */
  days: { total: number; mean: number; most: number; atMost: number } | null;
  /** Idle hours between lessons in each student set's worst week, summed. */
  gaps: { hours: number; sets: number; worst: { name: string; hours: number } } | null;
  /** Null if nobody has limits and nothing waits for a hire. */
  hours: { outside: number; vacant: number; vacantClasses: number } | null;
}

export interface Headline {
  topic: 'broken' | 'choices' | 'worst' | 'days' | 'gaps' | 'hours';
  figure: Sentence;
  detail: Sentence;
  tone: 'neutral' | 'good' | 'warn' | 'bad';
}

export function totalOf({ wanted, indifferent, unwanted }: Choices): number {
  return wanted + indifferent + unwanted;
}

function headline(
  topic: Headline['topic'],
  tone: Headline['tone'],
  values: Sentence['values'],
  variant = '',
): Headline {
  const key = `summary.${topic}${variant}`;
  return {
    topic,
    tone,
    figure: { key: `${key}.figure`, values },
    detail: { key: `${key}.detail`, values },
  };
}

function brokenHeadline({ broken: { count, first }, undecided }: Summary): Headline {
  if (first) return headline('broken', 'bad', { count, first, undecided });
  if (undecided > 0) return headline('broken', 'warn', { undecided }, 'Undecided');
  return headline('broken', 'good', {}, 'None');
}

export function headlinesOf(summary: Summary): Headline[] {
  const { choices, worst, days, gaps, hours } = summary;
  return [
    brokenHeadline(summary),
    choices &&
      headline('choices', choices.unwanted > 0 ? 'warn' : 'neutral', {
        ...choices,
        total: totalOf(choices),
      }),
    worst
      ? headline('worst', worst.unwanted > 0 ? 'warn' : 'neutral', {
          ...worst,
          firstUnmet: worst.firstUnmet ?? '',
          total: totalOf(worst),
        })
      : choices && headline('worst', 'good', {}, 'None'),
    days && headline('days', 'neutral', days),
    gaps &&
      (gaps.hours === 0
        ? headline('gaps', 'good', {}, 'None')
        : headline('gaps', 'neutral', {
            hours: gaps.hours,
            sets: gaps.sets,
            name: gaps.worst.name,
            most: gaps.worst.hours,
          })),
    hours && headline('hours', hours.outside > 0 ? 'bad' : 'neutral', hours),
  ].filter((line) => line !== null);
}

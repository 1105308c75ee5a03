import { Piscina } from 'piscina';
import type { Problem } from '@/domain/problem';
import { badInput, codeOf, Refusal } from '@/domain/refusal';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import type { InputFile } from '@/server/formats/read-files';
import { giveWay } from '@/domain/give-way';
import { packagePath } from '@/server/package-path';
import type {
  AnswerTo,
  AssistantReply,
  AssistantTask,
  DetailOf,
  Question,
} from './assistant-thread';
import { FairQueue } from './fair-queue';
import { RECKONINGS } from './reckonings';

/** Each has threads of its own, so none waits for another. Large terms go one at a time, to bound memory. */
const POOLS = {
  short: { threads: 2, niceness: 0, idleMs: 600_000, patienceMs: 60_000 },
  shortOnLarge: { threads: 1, niceness: 5, idleMs: 30_000, patienceMs: 60_000 },
  long: { threads: 2, niceness: 10, idleMs: 30_000, patienceMs: 600_000 },
  longOnLarge: { threads: 1, niceness: 10, idleMs: 100, patienceMs: 600_000 },
};
type PoolName = keyof typeof POOLS;

const SHORT_QUESTIONS = new Set([
  'lessonOptions',
  'classOptions',
  'groupOptions',
  'tryEdit',
  'suggest',
  'priceObjections',
  ...Object.keys(RECKONINGS),
]);
const LARGE_TERM = 8000;
const LARGE_UPLOAD_BYTES = 500_000;
const HEAP_MEGABYTES = 512;

/** Whether scoring it would hold up whoever else is on the thread. */
export function isLarge({ lessons, rules }: Problem): boolean {
  return lessons.length + rules.length > LARGE_TERM;
}

function uploadedBytes(detail: unknown): number {
  const { file, files = [] } = (detail ?? {}) as { file?: InputFile; files?: InputFile[] };
  return (file ? [file] : files).reduce((sum, { bytes }) => sum + bytes.length, 0);
}

export interface Asker {
  /** Turns are shared out among these: a department, or its visitors. */
  party: string;
  userId?: string;
  /** Aborts when they no longer want the answer. */
  signal?: AbortSignal;
}

export interface WorkProgress {
  isWaiting: boolean;
  /** From 0 to 1; null for work that cannot tell. */
  share: number | null;
}

/** Does what would hold up the web server's thread, without queueing behind runs. */
export class Assistant {
  private readonly pools = new Map<
    PoolName,
    { piscina: Piscina<AssistantTask, AssistantReply>; queue: FairQueue }
  >();
  private readonly texts = new WeakMap<Problem, string>();
  private readonly visitors = new FairQueue(1);
  private readonly longWork = new Set<{ userId?: string; progress(): WorkProgress }>();
  private isClosed = false;

  /** `megabytes` limits each thread's heap; null leaves that to Node. */
  constructor(private readonly megabytes: number | null = HEAP_MEGABYTES) {}

  async ask<Asked extends Question>(
    question: Asked,
    { problem, timetable = EMPTY_TIMETABLE }: { problem?: Problem; timetable?: Timetable },
    detail: DetailOf<Asked>,
    { party, userId, signal }: Asker = { party: '' },
  ): Promise<AnswerTo<Asked>> {
    const isLong = !SHORT_QUESTIONS.has(question);
    const onLarge = (problem && isLarge(problem)) || uploadedBytes(detail) > LARGE_UPLOAD_BYTES;
    const name = `${isLong ? 'long' : 'short'}${onLarge ? 'OnLarge' : ''}` as const;
    // Packing a large question, and unpacking its answer, take the main thread a while.
    const size = onLarge ? Infinity : 0;
    const progress = new Float32Array(new SharedArrayBuffer(4));
    let isWaiting = true;
    let patience: AbortSignal | undefined;
    const work = { userId, progress: () => ({ isWaiting, share: progress[0] || null }) };
    if (isLong) this.longWork.add(work);
    try {
      if (name === 'longOnLarge') await this.releaseIfIdle('shortOnLarge');
      const { piscina, queue } = this.poolNamed(name);
      const begin = async (): Promise<AssistantReply> => {
        isWaiting = false;
        await giveWay(size);
        patience = AbortSignal.timeout(POOLS[name].patienceMs);
        const about = { problem: this.textOf(problem), timetable: JSON.stringify(timetable) };
        // Stopping ends the thread, which costs more than short work does.
        const stop = isLong && signal ? AbortSignal.any([patience, signal]) : patience;
        return piscina.run({ question, detail, progress, ...about }, { signal: stop });
      };
      const reply = await queue.run(party, begin, signal);
      await giveWay(size);
      if ('refused' in reply) throw new Refusal('bad-input', reply.refused);
      return reply.answer as AnswerTo<Asked>;
    } catch (error) {
      if (this.isClosed || signal?.aborted)
        throw new Refusal('conflict', { key: 'refusals.offline' });
      if (patience?.aborted)
        throw new Refusal('too-many', { key: isLong ? 'work.givenUp' : 'refusals.tookTooLong' });
      throw codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? badInput('work.outOfMemory') : error;
    } finally {
      this.longWork.delete(work);
    }
  }

  /** Of the long work that this person asked for last. */
  progressOf(userId: string): WorkProgress | null {
    return [...this.longWork].findLast((work) => work.userId === userId)?.progress() ?? null;
  }

  /** For what anyone may ask: one at a time, so that a crowd of visitors holds one connection and one thread. */
  inTurn<Answer>(ask: () => Promise<Answer>, signal?: AbortSignal): Promise<Answer> {
    return this.visitors.run('visitors', ask, signal);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.pools.values()].map(({ piscina }) => piscina.destroy()));
  }

  /** A thread keeps the last term that it compiled, and two that each keep a large one take too much memory. */
  private async releaseIfIdle(name: PoolName): Promise<void> {
    const pool = this.pools.get(name);
    if (!pool?.queue.isIdle) return;
    this.pools.delete(name);
    await pool.piscina.destroy();
  }

  private textOf(problem: Problem | undefined): string {
    if (this.isClosed) throw new Error('The assistant is closed.');
    if (!problem) return '';
    const text = this.texts.get(problem) ?? JSON.stringify(problem);
    this.texts.set(problem, text);
    return text;
  }

  private poolNamed(name: PoolName): {
    piscina: Piscina<AssistantTask, AssistantReply>;
    queue: FairQueue;
  } {
    const { threads, niceness, idleMs } = POOLS[name];
    const pool = this.pools.get(name) ?? {
      queue: new FairQueue(threads),
      piscina: new Piscina<AssistantTask, AssistantReply>({
        filename: packagePath('dist/assistant.js'),
        minThreads: 0,
        maxThreads: threads,
        idleTimeout: idleMs,
        niceIncrement: process.platform === 'linux' ? niceness : 0,
        resourceLimits: { maxOldGenerationSizeMb: this.megabytes ?? undefined },
      }),
    };
    this.pools.set(name, pool);
    return pool;
  }
}

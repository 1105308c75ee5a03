import { Piscina } from 'piscina';
import type { Problem } from '@/domain/problem';
import { Refusal } from '@/domain/refusal';
import type { Timetable } from '@/domain/timetable';
import { packagePath } from '@/server/package-path';
import type {
  AnswerTo,
  AssistantReply,
  AssistantTask,
  DetailOf,
  Question,
} from './assistant-thread';

const PATIENCE_MS = 60_000;
const MOST_IN_LINE = 50;

/** Answers the editor's questions off the web server's thread, and without queueing behind runs. */
export class Assistant {
  /** Two, so that a preview need not wait for somebody's repair. */
  private readonly piscina = new Piscina<AssistantTask, AssistantReply>({
    filename: packagePath('dist/assistant.js'),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: 600_000,
  });

  private readonly texts = new WeakMap<Problem, string>();
  private isClosed = false;
  private lastInLine: Promise<unknown> = Promise.resolve();
  private inLine = 0;

  async ask<Asked extends Question>(
    question: Asked,
    { problem, timetable }: { problem: Problem; timetable: Timetable },
    detail: DetailOf<Asked>,
  ): Promise<AnswerTo<Asked>> {
    const text = this.texts.get(problem) ?? JSON.stringify(problem);
    this.texts.set(problem, text);
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const reply = await this.piscina
      .run({ question, detail, problem: text, timetable }, { signal })
      .catch((error: unknown) => {
        if (this.isClosed) throw new Refusal('conflict', { key: 'refusals.offline' });
        throw signal.aborted ? new Refusal('too-many', { key: 'refusals.tookTooLong' }) : error;
      });
    if ('refused' in reply) throw new Refusal('bad-input', reply.refused);
    return reply.answer as AnswerTo<Asked>;
  }

  /** For what anyone may ask: one at a time, so that a crowd of visitors leaves the editor a thread. */
  async inTurn<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
    if (this.inLine === MOST_IN_LINE) throw new Refusal('too-many', { key: 'refusals.busy' });
    this.inLine++;
    const answer = this.lastInLine.then(ask).finally(() => this.inLine--);
    this.lastInLine = answer.catch(() => null);
    return answer;
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.piscina.destroy();
  }
}

import { Piscina } from 'piscina';
import { Refusal } from '@/domain/refusal';
import { packagePath } from '@/server/package-path';
import type {
  AnswerTo,
  AssistantReply,
  AssistantTask,
  DetailOf,
  Question,
} from './assistant-thread';

const PATIENCE_MS = 60_000;

/** Answers the editor's questions off the web server's thread, and without queueing behind runs. */
export class Assistant {
  /** Two, so that a preview need not wait for somebody's repair. */
  private readonly piscina = new Piscina<AssistantTask, AssistantReply>({
    filename: packagePath('dist/assistant.js'),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: 600_000,
  });

  async ask<Asked extends Question>(
    question: Asked,
    { problem, timetable }: Pick<AssistantTask, 'problem' | 'timetable'>,
    detail: DetailOf<Asked>,
  ): Promise<AnswerTo<Asked>> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const reply = await this.piscina
      .run({ question, detail, problem, timetable }, { signal })
      .catch((error: unknown) => {
        throw signal.aborted ? new Refusal('too-many', { key: 'refusals.tookTooLong' }) : error;
      });
    if ('refused' in reply) throw new Refusal('bad-input', reply.refused);
    return reply.answer as AnswerTo<Asked>;
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}

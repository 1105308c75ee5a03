import type { RunPoint } from '@/domain/run';
import { isBetter, type Score } from '@/domain/score';
import type { Progress } from '@/server/pool/solve';
import type { RunChange, RunLease } from '@/server/services/runs/run-lease';

/** Browsers hear this often even when nothing improves, so that the clock moves. */
const QUIET_NEWS_MS = 1000;

/** Gathers a solve's progress between saves. A resumed run counts on from where it was. */
export class RunRecorder {
  private change: RunChange = {};
  private points: RunPoint[] = [];
  private best: Score | null;
  private announcedAt = 0;

  constructor(private readonly lease: RunLease) {
    this.best = lease.run.score;
  }

  note({ timetable, score, seconds, secondsToBest, moves, phase, statistics }: Progress): void {
    const { run } = this.lease;
    this.change = {
      ...this.change,
      seconds: run.seconds + seconds,
      moves: run.moves + moves,
      phase,
      statistics,
    };
    if (this.best && !isBetter(score, this.best)) return;
    this.best = score;
    this.change = { ...this.change, timetable, score };
    this.points.push({
      seconds: run.seconds + secondsToBest,
      cost: score.cost,
      feasible: score.feasible,
    });
  }

  /** Says whether the run should go on. If it throws, nothing gathered is lost. */
  async save(ending: RunChange = {}): Promise<boolean> {
    const { change } = this;
    const points = [...this.points];
    const isNews =
      points.length > 0 || 'status' in ending || Date.now() - this.announcedAt >= QUIET_NEWS_MS;
    const goesOn = await this.lease.save({ ...change, ...ending }, points, isNews);
    this.points.splice(0, points.length);
    if (this.points.length === 0) this.change = { ...this.change, timetable: undefined };
    if (isNews) this.announcedAt = Date.now();
    return goesOn;
  }
}

import type { BoundPoint, Proof } from '@/domain/proof';
import type { RunPoint } from '@/domain/run';
import { isBetter, type Score } from '@/domain/score';
import type { Progress } from '@/server/pool/solve';
import type { RunChange, RunLease } from '@/server/services/runs/run-lease';

/** Browsers hear this often even when nothing improves, so that the clock moves. */
const QUIET_NEWS_MS = 1000;

/** However often the bound rises, its curve has about so many points at most. */
const MOST_BOUND_POINTS = 100;

/** Gathers a solve's progress between saves. A resumed run counts on from where it was. */
export class RunRecorder {
  private change: RunChange = {};
  private points: RunPoint[] = [];
  private best: Score | null;
  private bounds: BoundPoint[];
  private announcedAt = 0;

  constructor(private readonly lease: RunLease) {
    this.best = lease.run.score;
    this.bounds = lease.run.proof?.points ?? [];
  }

  note({
    timetable,
    score,
    seconds,
    secondsToBest,
    moves,
    phase,
    statistics,
    proof,
  }: Progress): void {
    const { run } = this.lease;
    this.change = {
      ...this.change,
      seconds: run.seconds + seconds,
      moves: run.moves + moves,
      phase,
      statistics,
    };
    if (proof) this.noteProof(proof, run.seconds + seconds);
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

  private noteProof(proof: Proof, seconds: number): void {
    const last = this.bounds.at(-1);
    if (proof.bound !== null && proof.bound > (last?.bound ?? -Infinity)) {
      const stepOf = (time: number): number =>
        Math.floor((time / this.lease.run.secondsAllowed) * MOST_BOUND_POINTS);
      const replaces = last && this.bounds.length > 1 && stepOf(last.seconds) === stepOf(seconds);
      this.bounds = [
        ...this.bounds.slice(0, replaces ? -1 : undefined),
        { seconds, bound: proof.bound },
      ];
    }
    // What was shown before the run was resumed still holds.
    const bound = proof.verdict === 'open' ? (this.bounds.at(-1)?.bound ?? null) : proof.bound;
    const points = bound === null ? [] : this.bounds;
    this.change = { ...this.change, proof: { ...proof, bound, points } };
  }
}

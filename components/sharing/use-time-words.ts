import { useFormats, useSay } from '@/components/app/words';
import type { BookedTime, WeeklyTime } from '@/domain/booking';
import { describeTime } from '@/domain/sharing/describe-times';

/** "Mon 14:00–16:00 and Wed 14:00–16:00". */
export function useTimeWords(): (times: (WeeklyTime | BookedTime)[]) => string {
  const say = useSay();
  const { list } = useFormats();
  return (times) => list(times.map((time) => say(describeTime(time))));
}

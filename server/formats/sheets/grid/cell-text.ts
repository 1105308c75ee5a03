// A workbook's numbers, dates and times, as the text that a person would type.
import { clockText } from '@/domain/written/times';
import { dateOfSerial } from '../records/dates';

const DAY_SECONDS = 86_400;
const LAST_SERIAL = 2_958_465;

/** "08:00", "2026-03-09", or both with seconds. A time alone is stored with the workbook's first day, if any. */
export function isoText(value: string): string {
  const [, date = '', time = '', seconds = ''] =
    /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d)?(:\d\d)?/.exec(value) ?? [];
  if (date < '1905' && time) return time;
  return time + seconds <= '00:00:00' ? date || value : `${date} ${time}${seconds}`;
}

/** 101.0 is 101; but a format may show a number as a date, a time, or with zeros before it. */
export function numberText(value: string, format = '', firstDay = 0): string {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  const marks = format.replace(/"[^"]*"|\\.|\[(?!h)[^\]]*\]|general/gi, '');
  if (!/[dyh]/i.test(marks) || number < 0 || number > LAST_SERIAL)
    return String(Number(number.toPrecision(15))).padStart(
      /^0+$/.test(marks) ? marks.length : 0,
      '0',
    );
  const seconds = Math.round(number * DAY_SECONDS);
  if (number < 1 || !/[dy]/i.test(marks))
    return clockText(Math.round(seconds / 60) % (/\[h/i.test(marks) ? Infinity : 1440));
  const time = new Date((seconds % DAY_SECONDS) * 1000).toISOString().slice(11, 19);
  return isoText(`${dateOfSerial(seconds / DAY_SECONDS + firstDay)}T${time}`);
}

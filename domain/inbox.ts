import type { Sentence } from './sentence';

/** In a mailed link, it names the message, which whoever follows the link has read. */
export const MESSAGE_PARAMETER = 'message';

/** A date such as "2027-03-01", for a stored sentence: each reader gets it in their own language. */
export function dateInWords(date: string): Sentence {
  const [year, month, day] = date.split('-');
  return { key: 'inbox.date', values: { year, month: `m${month}`, day: Number(day) } };
}

/** Somebody's own words, as a line of a message. */
export function quote(text: string): Sentence {
  return { key: 'inbox.quote', values: { text } };
}

import { InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '@/domain/limits';
import { type Weights, weightsSchema } from '@/domain/score';

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function integerBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = numberBetween(least, most)(text);
    if (Number.isInteger(value)) return value;
    throw new InvalidArgumentError('Give a whole number.');
  };
}

function parseWeights(text: string): Weights {
  const values = text.split(',');
  if (values.length !== 4) throw new InvalidArgumentError('Give four numbers, such as 50,20,1,20.');
  const [essential, important, desirable, preference] = values.map(numberBetween(0, LIMITS.weight));
  return weightsSchema.parse({ essential, important, desirable, preference });
}

export function weightsOption(): Option {
  return new Option(
    '--weights <E,I,D,P>',
    "essential, important, desirable and preference weights, in place of the term's",
  ).argParser(parseWeights);
}

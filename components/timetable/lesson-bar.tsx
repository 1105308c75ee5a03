import type { CSSProperties, ReactNode } from 'react';
import type { Row } from '@/domain/board/rows';
import { nameThatFits } from '@/domain/board/words';
import { LessonButton, type LessonProps, Signs, useSigns } from './lesson-marks';
import { widthOfText } from './text-width';

export const LANE_PX = 38;
const NAME_PX = 11;
const DETAIL_PX = 9;
/** The gap to the next bar, and the borders. */
const EDGES_PX = 4;
const SLIMMEST_PX = 15;

/** A bar too slim for its short name has it turned on its side, if the lane is high enough. */
export function leastWidthFor(shortName: string): number {
  const width = widthOfText(shortName, NAME_PX) + EDGES_PX;
  return width < LANE_PX ? SLIMMEST_PX : width;
}

interface Props extends LessonProps {
  row: Row;
  /** In pixels. */
  width: number;
  style: CSSProperties;
}

/** A lesson on the board. It says as much as fits whole, and never less than its short name. */
export function LessonBar({ row, width, style, ...props }: Props): ReactNode {
  const { lesson, words, marks } = props;
  const signs = useSigns()(lesson, marks);
  const caption = words.captionOf(lesson, row);
  const room = width - EDGES_PX;
  const name = nameThatFits(caption, (text) => widthOfText(text, NAME_PX), room);
  const detail = caption.detail.find((text) => widthOfText(text, DETAIL_PX) <= room);
  const weeks = words.weeksTagOf(lesson);
  return (
    <div style={style} className="absolute px-px py-px">
      <LessonButton
        {...props}
        style={{ fontSize: DETAIL_PX }}
        className="flex size-full flex-col items-center justify-center rounded-sm leading-[10px] whitespace-nowrap"
      >
        <span
          data-name
          style={{ fontSize: NAME_PX }}
          className={`leading-[12px] font-semibold ${name ? '' : 'rotate-180 [writing-mode:vertical-rl]'}`}
        >
          {name ?? words.shortNameOf(lesson)}
        </span>
        {name && <span>{detail}</span>}
        {name && (weeks || signs.length > 0) && (
          <span className="flex max-w-full items-center gap-px overflow-hidden font-semibold">
            {weeks}
            <Signs signs={signs} size="size-[9px]" />
          </span>
        )}
      </LessonButton>
    </div>
  );
}

import { expect } from '@playwright/test';

export const LAPTOP = { viewport: { width: 1366, height: 768 } };

export const showBy = (page, name) =>
  page.getByRole('radiogroup', { name: 'Show by' }).getByText(name).click();

export const lesson = (page, id) => page.locator(`[data-lesson="${id}"]`).first();

/** "Monday 14:00–16:00", or "Not placed". */
export const whenOf = async (page, id) =>
  (await lesson(page, id).locator('.sr-only').textContent()).split(' · ')[1];

export const expectAt = (page, id, when) => expect.poll(() => whenOf(page, id)).toBe(when);

/** A lesson that several rows share is drawn in each. */
export const expectLessonCount = (page, count) =>
  expect
    .poll(() =>
      page
        .locator('[data-lesson]')
        .evaluateAll((all) => new Set(all.map(({ dataset }) => dataset.lesson)).size),
    )
    .toBe(count);

/** The target is asked for once the lesson is lifted, since marks only show then. */
export async function dragTo(page, from, findTarget) {
  await from.hover({ position: { x: 8, y: 8 } });
  const box = await from.boundingBox();
  await page.mouse.down();
  await page.mouse.move(box.x + 18, box.y + 12);
  const target = await (await findTarget()).boundingBox();
  await page.mouse.move(target.x + target.width / 2, target.y + target.height / 2, { steps: 3 });
  await page.mouse.up();
}

/** Runs in the page: scrolls through the week, and looks at every word of every lesson and row. */
async function proofread() {
  await document.fonts.ready;
  const week = document.querySelector('[data-week]');
  // So that even what lets the pointer through is found if it lies on top.
  const solid = document.head.appendChild(document.createElement('style'));
  solid.textContent = '* { pointer-events: auto !important }';
  const [faults, ids, seen] = [[], new Set(), new Set()];
  const check = (holder) => {
    const box = holder.getBoundingClientRect();
    const texts = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT, ({ parentElement }) =>
      parentElement.matches('.sr-only') ? NodeFilter.FILTER_SKIP : NodeFilter.FILTER_ACCEPT,
    );
    while (texts.nextNode())
      for (const { 0: word, index } of texts.currentNode.data.matchAll(/[^\s/-]+/g)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + word.length);
        const [{ left, right, top, bottom }, ...rest] = range.getClientRects();
        const middle = (top + bottom) / 2;
        const isCovered = [left + 1, right - 1].some(
          (x) => !holder.contains(document.elementFromPoint(x, middle)),
        );
        if (rest.length > 0) faults.push(`${word} is split`);
        else if (
          left < box.left ||
          right > box.right ||
          top < box.top - 1 ||
          bottom > box.bottom + 1
        )
          faults.push(`${word} overflows`);
        else if (isCovered) faults.push(`${word} is covered`);
      }
    if (holder.dataset.lesson && holder.querySelector('[data-name]').textContent.trim())
      ids.add(holder.dataset.lesson);
  };
  const parts = week.dataset.week === 'board' ? '[data-row]' : '[data-lesson]';
  const keyOf = (part) => part.dataset.lesson ?? part.ariaLabel;
  const frame = () => new Promise(requestAnimationFrame);
  week.scrollTo(0, 0);
  for (;;) {
    await frame();
    const part = [...week.querySelectorAll(parts)].find((one) => !seen.has(keyOf(one)));
    if (!part) break;
    seen.add(keyOf(part));
    part.scrollIntoView({ block: 'center' });
    if (part.dataset.lesson) check(part);
    for (const holder of part.querySelectorAll('[data-lesson], [data-row-name]')) check(holder);
  }
  solid.remove();
  return { faults, lessons: ids.size, pixelsOutOfSight: week.scrollWidth - week.clientWidth };
}

/** The whole week is across the screen, with so many lessons, each named, whole and uncovered. */
export async function expectLegible(page, lessons) {
  expect(await page.evaluate(proofread)).toEqual({ faults: [], lessons, pixelsOutOfSight: 0 });
}

import { expect } from '@playwright/test';

export const gridOf = (page) => page.getByRole('grid');

export function rowOf(page, text) {
  return gridOf(page).getByRole('row').filter({ hasText: text });
}

/** The cell under this heading, in the row that holds this text. */
export async function cellOf(page, text, heading) {
  await expect(page.getByRole('columnheader', { name: heading, exact: true })).toBeAttached();
  const headings = await page.getByRole('columnheader').allTextContents();
  return rowOf(page, text)
    .getByRole('gridcell')
    .nth(headings.indexOf(heading) - 1);
}

export async function expectSaved(page) {
  await expect(gridOf(page)).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByRole('status').filter({ hasText: /All saved|Tudo salvo/ })).toBeVisible();
}

/** Pastes at the cursor, as from a spreadsheet. */
export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await gridOf(page).focus();
  await page.keyboard.press('ControlOrMeta+v');
}

/** Adds things to the table on show. Each is an object of texts, by their columns' headings. */
export async function addRows(page, rows, { waits = true } = {}) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ''))];
  await paste(page, lines.map((line) => line.join('\t')).join('\n'));
  if (waits) await expectSaved(page);
}

export async function typeIn(page, text, heading, typed) {
  await (await cellOf(page, text, heading)).click();
  await page.keyboard.type(typed);
  await page.keyboard.press('Enter');
}

export async function deleteRow(page, text) {
  await rowOf(page, text).getByRole('gridcell').first().click();
  await page.keyboard.press('Shift+Space');
  await page.keyboard.press('Delete');
}

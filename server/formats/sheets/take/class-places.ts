import type { ClassEntry, Said } from './class-entry';

/** Its times and rooms: as facts if they are fixed, and in the draft either way. */
export function takePlaces(entry: ClassEntry, said: Said[], chosen: string[][]): void {
  const { offering, all, rows } = entry;
  const { days, periods } = all.term.problem.week;
  const roomId = rows.find((row) => row.roomId)?.roomId;
  const rooms = said.map(
    ({ session, row }) => (session ?? row)?.roomId ?? ((session ?? row) ? undefined : roomId),
  );
  const times = said.some(({ session }) => session) ? entry.standingOf('times') : undefined;
  const room = rooms.some(Boolean) ? entry.standingOf('rooms') : undefined;
  if (room)
    offering.fixedRoomId =
      room === 'fixed' && new Set(rooms).size === 1 ? (rooms[0] ?? null) : null;
  said.forEach(({ lesson, session, row }, position) => {
    const start = session ? { day: days[session.day].id, period: periods[session.first].id } : null;
    if (times) lesson.fixedStart = times === 'fixed' ? start : null;
    if (room && rooms[position]) lesson.needsRoom = true;
    const [professorId = null, ...others] = chosen[position];
    const isSaid = start !== null || professorId !== null || rooms[position] !== undefined;
    if (!isSaid && !row) return;
    if (isSaid && [times, room].includes('draft')) all.hasTimetable = true;
    all.hasTimetable ||= professorId !== null;
    all.placements.set(lesson.id, {
      lessonId: lesson.id,
      start,
      professorId,
      ...(others.length > 0 && { coProfessorIds: others }),
      roomId: rooms[position] ?? null,
      lab: (session?.row ?? row ?? rows[0]).record.lab === 'all',
      pinned: [],
    });
  });
}

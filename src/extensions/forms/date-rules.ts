// A date or time field shows a part of a moment. An edit changes that part, and comes back in the
// convention that the value had: a `Date` or a string, in UTC or in local time.

import { textOf } from '../../dom/controls.js';

const DAY = 86_400_000;
const ISO = /^(\d{4}-\d\d-\d\d)(?:([T ])(\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

export const isTemporal = (type: string): boolean =>
  /^(date|month|week|time|datetime-local)$/.test(type);

/**
 * The time that a clock on the wall shows, as a `Date` whose UTC fields hold it, with the
 * conversion back.
 */
interface Reading {
  wall: Date;
  restore(wall: Date): unknown;
}

const iso = (date: Date): string => date.toISOString();
const localWall = (date: Date): Date => new Date(+date - date.getTimezoneOffset() * 60_000);
const fromLocalWall = (wall: Date): Date => new Date(iso(wall).slice(0, -1));

function readingOf(value: unknown, type: string): Reading | undefined {
  const showsTime = type.includes('time');
  if (value instanceof Date) {
    // A `Date` at UTC midnight is how programs write a plain day.
    if (!showsTime && +value % DAY === 0) return { wall: value, restore: (wall) => wall };
    return { wall: localWall(value), restore: fromLocalWall };
  }
  const [text, day, gap, time = '00:00', seconds = '', zone = ''] =
    (typeof value === 'string' && ISO.exec(value)) || [];
  if (!text) return;
  const write = (wall: Date): string =>
    iso(wall)
      .slice(0, -1)
      .padEnd(32, '0')
      .slice(0, 16 + (seconds.length || (wall.getUTCSeconds() && 3)))
      .replace('T', gap);
  if (showsTime && zone) {
    const offset =
      zone === 'Z'
        ? 0
        : +new Date(`${day}T${time}Z`) - +new Date(`${day}T${time}${zone.padEnd(5, '0')}`);
    return {
      wall: localWall(new Date(+new Date(`${day}T${time}${seconds}Z`) - offset)),
      restore: (wall) => write(new Date(+fromLocalWall(wall) + offset)) + zone,
    };
  }
  return {
    wall: new Date(`${day}T${time}${seconds}Z`),
    restore: (wall) => (gap ? write(wall) + zone : iso(wall).slice(0, showsTime ? 16 : 10)),
  };
}

const weekday = (date: Date): number => (date.getUTCDay() + 6) % 7;

/** An ISO week belongs to the year of its Thursday. */
function weekOf(wall: Date): string {
  const thursday = new Date(+wall + (3 - weekday(wall)) * DAY);
  const year = iso(thursday).slice(0, 4);
  const week = Math.floor((+thursday - +new Date(year)) / (7 * DAY)) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}

/** The text for a field of `type`. Seconds show only where its `step` would accept them. */
export function showTemporal(value: unknown, type: string, step: string): unknown {
  const precision = step === 'any' || +step % 1 ? 12 : +step % 60 ? 8 : 5;
  const { wall } = readingOf(value, type) ?? {};
  if (!wall)
    return type === 'time' && typeof value === 'string' ? value.slice(0, precision) : value;
  if (!/^\d{4}-/.test(wall.toJSON())) return '';
  if (type === 'week') return weekOf(wall);
  const end = type === 'month' ? 7 : type === 'date' ? 10 : 11 + precision;
  return iso(wall).slice(type === 'time' ? 11 : 0, end);
}

function edited(wall: Date, text: string, type: string): Date {
  const [day, time] = iso(wall).split('T');
  if (type === 'date') return new Date(`${text}T${time}`);
  if (type === 'time') return new Date(`${day}T${text}Z`);
  if (type === 'datetime-local') return new Date(`${text}Z`);
  const [year, part] = text.split(/-W?/);
  if (type === 'month') {
    const last = new Date(Date.UTC(+year, +part, 0)).getUTCDate();
    return new Date(
      +new Date(`${text}-01T${time}`) + (Math.min(wall.getUTCDate(), last) - 1) * DAY,
    );
  }
  const inFirstWeek = new Date(`${year}-01-04T${time}`);
  return new Date(+inFirstWeek + ((+part - 1) * 7 + weekday(wall) - weekday(inFirstWeek)) * DAY);
}

/**
 * Returns the moment `like`, changed to what `text` says. If `like` is no moment, the text is
 * returned.
 */
export function readTemporal(text: string, like: unknown, type: string): unknown {
  const known = like instanceof Date && isNaN(+like) ? new Date(0) : like;
  const reading = readingOf(known, type);
  if (!text) return like === null || like instanceof Date ? null : text;
  if (text === textOf(like)) return like;
  const wall = reading?.wall.toJSON() && edited(reading.wall, text, type);
  return wall && wall.toJSON() ? reading!.restore(wall) : text;
}

// Numbers and times as text. Dates are wall-clock times, so all of them are computed in UTC.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const DAY = 1440 * MINUTE;
const UNIT_NAMES = { [SECOND]: 'second', [MINUTE]: 'minute', [60 * MINUTE]: 'hour', [DAY]: 'day' };
const GROUPED = new Intl.NumberFormat('en-US');

function formatNumber(value) {
  return GROUPED.format(value + 0); // Adding 0 turns -0 into 0.
}

function formatSeconds(seconds) {
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

/** Never rounds to 0% or 100%, which would claim more than is true. */
function formatShare(part, whole) {
  if (part === 0) return '0%';
  if (part === whole) return '100%';
  const percent = 100 * part / whole;
  if (percent < 0.1) return '<0.1%';
  return percent > 99.9 && percent < 100 ? '>99.9%' : `${Number(percent.toFixed(1))}%`;
}

/**
 * What a chart's values stand for: dates if there is an origin, or else numbers. The offset is the user's number for the
 * value 0, as text, since it may take 64 bits.
 */
class Clock {
  constructor(originMillis, unitMillis, offset = '0') {
    this.origin = originMillis;
    this.unit = unitMillis;
    this.offset = BigInt(offset);
  }

  /** Returns null for a plain number, and for a time outside the years 0 to 9999. */
  date(time) {
    const date = new Date(this.origin + time * this.unit);
    const year = date.getUTCFullYear();
    return year >= 0 && year <= 9999 ? date : null;
  }

  label(time) {
    const date = this.date(time);
    if (!date) return GROUPED.format(this.offset + BigInt(Math.floor(time)));
    const length = this.unit === DAY && this.origin % DAY === 0 ? 10 : this.unit === SECOND || this.origin % MINUTE ? 19 : 16;
    return date.toISOString().slice(0, length).replace('T', ' ');
  }

  length(units) {
    if (this.origin === undefined) return formatNumber(units);
    return `${formatNumber(units)} ${UNIT_NAMES[this.unit]}${Math.abs(units) === 1 ? '' : 's'}`;
  }
}

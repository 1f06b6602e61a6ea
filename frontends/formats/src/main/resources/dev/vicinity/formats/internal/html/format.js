// Numbers and times as text. Dates are wall-clock times, so all of them are computed in UTC.

const MINUTE = 60000;
const DAY = 1440 * MINUTE;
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

/** What a chart's horizontal values stand for: dates if there is an origin, or else numbers. */
class Clock {
  constructor(originMillis, unitMillis) {
    this.origin = originMillis;
    this.unit = unitMillis;
  }

  /** Returns null for a plain number, and for a time outside the years 0 to 9999. */
  date(time) {
    const date = new Date(this.origin + time * this.unit);
    const year = date.getUTCFullYear();
    return year >= 0 && year <= 9999 ? date : null;
  }

  label(time) {
    const date = this.date(time);
    if (!date) return formatNumber(time);
    return date.toISOString().slice(0, this.unit === DAY && this.origin % DAY === 0 ? 10 : 16).replace('T', ' ');
  }

  length(units) {
    if (this.origin === undefined) return formatNumber(units);
    const name = this.unit === DAY ? 'day' : this.unit === MINUTE ? 'minute' : 'hour';
    return `${formatNumber(units)} ${name}${Math.abs(units) === 1 ? '' : 's'}`;
  }
}

const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat | undefined {
  // Lower case keeps the cache as small as the list of zones, however they are spelt.
  const key = timeZone.toLowerCase();
  try {
    if (!formatters.has(key))
      formatters.set(key, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
  } catch {
    return undefined;
  }
  return formatters.get(key);
}

/** The runtime's own spelling of a zone, or `undefined` for one it does not know. */
export function canonicalTimeZone(name: string): string | undefined {
  return name.length > 64 ? undefined : formatterFor(name)?.resolvedOptions().timeZone;
}

/** The milliseconds that a text such as `+05:30` or `GMT-0800` puts a clock ahead of UTC. */
export function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** The milliseconds that clocks in a zone are ahead of UTC at an instant. */
export function offsetAt(instant: number, timeZone: string): number {
  return timeZone === 'UTC'
    ? 0
    : parseOffset(
        formatterFor(timeZone)!
          .format(instant)
          .replace(/^.*GMT/, ''),
      );
}

/** The instant at which clocks in a zone show a time; the earlier one when they show it twice. */
export function instantOf(clockTime: number, timeZone: string): number {
  if (timeZone === 'UTC') return clockTime;
  const day = 86_400_000;
  const before = offsetAt(clockTime - day, timeZone);
  const after = offsetAt(clockTime + day, timeZone);
  if (before === after || offsetAt(clockTime - before, timeZone) === before) return clockTime - before;
  return clockTime - (offsetAt(clockTime - after, timeZone) === after ? after : before);
}

/** The zones of a country such as `NO`, in the runtime's own spelling, or `undefined` when the runtime cannot tell. */
export function timeZonesOf(country: string): (string | undefined)[] | undefined {
  // Node 20 has the getter that the standard later made a method.
  const locale: Intl.Locale & { timeZones?: string[]; getTimeZones?(): string[] } = new Intl.Locale(`und-${country}`);
  return (locale.getTimeZones?.() ?? locale.timeZones)?.map(canonicalTimeZone);
}

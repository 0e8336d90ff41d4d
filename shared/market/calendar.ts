const DAY_MS = 86_400_000;
const [SUNDAY, MONDAY, SATURDAY] = [0, 1, 6];

const weekdayOf = (day: number): number => new Date(day).getUTCDay();
const isWeekend = (day: number): boolean => weekdayOf(day) === SATURDAY || weekdayOf(day) === SUNDAY;

/** The Gregorian computus. */
function easterOf(year: number): number {
  const [cycle, century] = [year % 19, Math.floor(year / 100)];
  const epact = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * cycle + 15) % 30;
  const fullMoon = Date.UTC(year, 2, 21 + epact - (epact === 29 || (epact === 28 && cycle > 10) ? 1 : 0));
  return fullMoon + (7 - weekdayOf(fullMoon)) * DAY_MS;
}

/** The days on which the Toronto markets close. One that falls on a weekend is kept on the next free weekday. */
function holidaysOf(year: number): number[] {
  const date = (month: number, day: number): number => Date.UTC(year, month - 1, day);
  const mondayFrom = (day: number): number => day + ((MONDAY + 7 - weekdayOf(day)) % 7) * DAY_MS;
  const holidays = [
    // Family Day, Victoria Day, the Civic Holiday, Labour Day and Thanksgiving.
    ...[date(2, 15), date(5, 18), date(8, 1), date(9, 1), date(10, 8)].map(mondayFrom),
    easterOf(year) - 2 * DAY_MS,
  ];
  for (let day of [date(1, 1), date(7, 1), date(12, 25), date(12, 26)]) {
    while (isWeekend(day) || holidays.includes(day)) day += DAY_MS;
    holidays.push(day);
  }
  return holidays;
}

/** Both dates are `YYYY-MM-DD`. */
export function nextBusinessDay(date: string): string {
  let day = Date.parse(date) + DAY_MS;
  while (isWeekend(day) || holidaysOf(new Date(day).getUTCFullYear()).includes(day)) day += DAY_MS;
  return new Date(day).toISOString().slice(0, 10);
}

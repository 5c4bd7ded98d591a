//! Dates and times as people and programs write them. A time without a zone counts as UTC.

use super::{Amount, Twofold};

pub(in crate::input) const DAY: f64 = 86_400.0;
const MONTHS: [&str; 12] = [
    "jan ene gen jän",
    "feb fév fev",
    "mar mär mrz",
    "apr avr abr",
    "may mai mei mag",
    "jun juin giu",
    "jul juil lug",
    "aug aoû ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez déc dic",
];
/// Words that say nothing about the moment.
const FILLERS: &str = "t z utc gmt at of st nd rd th uhr 年 月 日";
const WEEKDAYS: &str = "mon tue wed thu fri sat sun";
/// Zones and their hours ahead of UTC.
const ZONES: [(&str, f64); 9] = [
    ("cet", 1.0),
    ("cest", 2.0),
    ("bst", 1.0),
    ("est", -5.0),
    ("edt", -4.0),
    ("mst", -7.0),
    ("mdt", -6.0),
    ("pst", -8.0),
    ("pdt", -7.0),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) enum Moment {
    /// A count of anything: seconds, blocks, steps. With a decimal point, and with a decimal comma.
    Number(Twofold),
    /// Seconds since 1970, with the day first and with the month first.
    Date(Twofold),
    /// Seconds since midnight.
    Clock(f64),
}

impl Moment {
    pub fn parse(cell: &str) -> Option<Self> {
        if cell.len() > 80 {
            return None;
        }
        if !cell.contains([':', '/']) {
            let (sign, digits) = cell.strip_prefix('-').map_or((1.0, cell), |digits| (-1.0, digits));
            if let Ok(Amount { value, unit: "" }) = Amount::parse(digits) {
                return Some(Self::Number(value.map(|value| sign * value)));
            }
        }
        // JavaScript ends a date with its zone's name in brackets.
        let text = cell.split('(').next()?.to_lowercase();
        Parts::of(&text)?.moment()
    }
}

#[derive(Default)]
struct Parts<'a> {
    numbers: Vec<&'a str>,
    month: Option<i64>,
    clock: Option<f64>,
    /// Seconds ahead of UTC.
    zone: f64,
    /// Written as 31.01.2024, which no country does with the month first.
    dotted: bool,
    /// Written as 24-01-31, where a year of two digits could stand at either end.
    dashed: bool,
}

fn leading(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|letter| !belongs(letter)).unwrap_or(text.len()))
}

impl<'a> Parts<'a> {
    fn of(mut text: &'a str) -> Option<Self> {
        let mut parts = Self::default();
        while let Some(first) = text.chars().next() {
            text = if first.is_ascii_digit() {
                parts.number(text)?
            } else if first.is_alphabetic() {
                let (word, rest) = leading(text, char::is_alphabetic);
                parts.word(word)?;
                rest
            } else {
                let rest = &text[first.len_utf8()..];
                let is_offset = matches!(first, '+' | '-') && rest.starts_with(|digit: char| digit.is_ascii_digit());
                let has_date = parts.numbers.len() + usize::from(parts.month.is_some()) >= 2;
                if is_offset && parts.clock.is_some() && (has_date || first == '+') {
                    parts.offset(rest, if first == '+' { 1.0 } else { -1.0 })?
                } else {
                    parts.dotted |= first == '.' && parts.numbers.len() == 1;
                    parts.dashed |= first == '-' && parts.numbers.len() == 1;
                    rest
                }
            };
        }
        Some(parts)
    }

    fn number(&mut self, text: &'a str) -> Option<&'a str> {
        let (digits, rest) = leading(text, |digit| digit.is_ascii_digit());
        // Web server logs put a colon between year and hour.
        if !rest.starts_with(':') || digits.len() == 4 {
            self.numbers.push(digits);
            return Some(rest);
        }
        let (clock, rest) = leading(text, |sign| sign.is_ascii_digit() || matches!(sign, ':' | '.' | ','));
        let clock = clock.trim_end_matches(['.', ',']).replace(',', ".");
        let mut fields = clock.split(':').map(|field| field.parse::<f64>().ok());
        let (hours, minutes, seconds) = (fields.next()??, fields.next()??, fields.next().unwrap_or(Some(0.0))?);
        let valid = hours <= 24.0 && minutes < 60.0 && seconds < 61.0 && fields.next().is_none();
        (self.clock.replace(hours * 3600.0 + minutes * 60.0 + seconds).is_none() && valid).then_some(rest)
    }

    fn offset(&mut self, text: &'a str, sign: f64) -> Option<&'a str> {
        let (offset, rest) = leading(text, |sign| sign.is_ascii_digit() || sign == ':');
        let (hours, minutes) = offset.split_once(':').unwrap_or(offset.split_at(offset.len().min(2)));
        let minutes: f64 = if minutes.is_empty() { 0.0 } else { minutes.parse().ok()? };
        self.zone = sign * (hours.parse::<f64>().ok()? * 3600.0 + minutes * 60.0);
        Some(rest)
    }

    fn word(&mut self, word: &str) -> Option<()> {
        let starts_with_one = |starts: &str| starts.split(' ').any(|start| word.starts_with(start));
        if FILLERS.split(' ').any(|filler| filler == word) || starts_with_one(WEEKDAYS) {
        } else if matches!(word, "am" | "pm") {
            self.clock = Some(self.clock? % (DAY / 2.0) + if word == "pm" { DAY / 2.0 } else { 0.0 });
        } else if let Some((_, hours)) = ZONES.iter().find(|(zone, _)| *zone == word) {
            self.zone = hours * 3600.0;
        } else {
            self.month = Some(MONTHS.iter().position(|month| starts_with_one(month))? as i64 + 1);
        }
        Some(())
    }

    fn moment(&self) -> Option<Moment> {
        let number = |digits: &str| digits.parse::<i64>().ok();
        let on = |year: &str, month: Option<i64>, day: &str| {
            let year = match (year.len(), number(year)?) {
                (4, year) => year,
                (2, year) => year + if year < 70 { 2000 } else { 1900 },
                _ => return None,
            };
            Some(days_since_1970(year, month?, number(day)?)? as f64 * DAY + self.clock.unwrap_or(0.0) - self.zone)
        };
        let readings = match (&self.numbers[..], self.month) {
            ([], None) => return self.clock.map(|clock| Moment::Clock(clock - self.zone)),
            ([date], None) if date.len() == 8 => [on(&date[..4], number(&date[4..6]), &date[6..]); 2],
            ([year], Some(_)) if year.len() == 4 => [on(year, self.month, "1"); 2],
            ([year, month], None) if year.len() == 4 => [on(year, number(month), "1"); 2],
            ([year, day], Some(_)) if year.len() == 4 => [on(year, self.month, day); 2],
            ([day, year], Some(_)) => [on(year, self.month, day); 2],
            ([year, month, day], None) if year.len() == 4 => [on(year, number(month), day); 2],
            ([_, _, year], None) if self.dashed && year.len() == 2 => return None,
            ([day, month, year], None) if self.dotted => [on(year, number(month), day), None],
            ([first, second, year], None) => [on(year, number(second), first), on(year, number(first), second)],
            _ => return None,
        };
        (readings != [None; 2]).then(|| Moment::Date(readings.map(|reading| reading.unwrap_or(f64::NAN))))
    }
}

fn month_lengths(year: i64) -> [i64; 12] {
    let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    [31, 28 + i64::from(leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
}

fn days_to_new_year(year: i64) -> i64 {
    let leap_days_before = |year: i64| (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    365 * (year - 1970) + leap_days_before(year) - leap_days_before(1970)
}

fn days_since_1970(year: i64, month: i64, day: i64) -> Option<i64> {
    let (lengths, month) = (month_lengths(year), usize::try_from(month - 1).ok()?);
    (1..=*lengths.get(month)?)
        .contains(&day)
        .then(|| days_to_new_year(year) + lengths[..month].iter().sum::<i64>() + day - 1)
}

/// Such as `2024-01-31 09:00:00`, to the second below.
pub(in crate::input) fn iso_date(seconds: f64) -> String {
    let seconds = seconds.floor().clamp(-6e10, 2.5e11) as i64;
    let (days, clock) = (seconds.div_euclid(DAY as i64), seconds.rem_euclid(DAY as i64));
    let mut year = 1972 + days / 365;
    while days_to_new_year(year) > days {
        year -= 1;
    }
    let (lengths, mut day, mut month) = (month_lengths(year), days - days_to_new_year(year), 0);
    while month < 11 && day >= lengths[month] {
        day -= lengths[month];
        month += 1;
    }
    format!("{year:04}-{:02}-{:02} {:02}:{:02}:{:02}", month + 1, day + 1, clock / 3600, clock / 60 % 60, clock % 60)
}

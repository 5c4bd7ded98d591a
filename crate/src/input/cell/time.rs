//! Dates and times as people and programs write them. A time without a zone counts as UTC.

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::{Offset, TimeZone};

use super::{Alternatives, Amount, zone};
use crate::model::DAY;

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
const FILLERS: &str = "t at of st nd rd th uhr 年 月 日";
const WEEKDAYS: &str = "mon tue wed thu fri sat sun";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::input) enum Moment {
    /// A count of anything: seconds, blocks, steps. With a decimal point, and with a decimal comma.
    Number(Alternatives),
    /// Seconds since 1970, with the day first and with the month first.
    Date(Alternatives),
    /// Seconds since midnight.
    Clock(f64),
}

impl Moment {
    pub fn parse(cell: &str) -> Option<Self> {
        // Eclair gives a time as `{"iso": "2024-01-31T21:05:00Z", "unix": 1706735100}`.
        if let Some(fields) = cell.strip_prefix('{') {
            let iso = || Self::parse(fields.split_once("\"iso\"")?.1.split('"').nth(1)?);
            let unix = || fields.split_once("\"unix\"")?.1.trim_matches([':', ' ', '\n', '\r', '\t', '}']).parse().ok();
            return iso().or_else(|| Some(Self::Date([unix()?; 2])));
        }
        if cell.len() > 80 {
            return None;
        }
        if !cell.contains([':', '/']) {
            let (sign, digits) = cell.strip_prefix('-').map_or((1.0, cell), |digits| (-1.0, digits));
            if let Ok(Amount { value, unit: "" }) = Amount::parse(digits) {
                return Some(Self::Number(value.map(|value| sign * value)));
            }
        }
        let (cell, zone) = zone::split_named(cell);
        // JavaScript ends a date with its zone's name in brackets.
        let text = cell.split('(').next()?.to_lowercase();
        DateParts { zone, ..DateParts::of(&text)? }.moment()
    }
}

#[derive(Default)]
struct DateParts<'a> {
    numbers: Vec<&'a str>,
    month: Option<i64>,
    clock: Option<f64>,
    /// Seconds ahead of UTC. It counts for more than a zone's name.
    offset: Option<f64>,
    zone: Option<TimeZone>,
    /// Written as 31.01.2024, which no country does with the month first.
    dotted: bool,
    /// Written as 24-01-31, where a year of two digits could stand at either end.
    dashed: bool,
}

fn leading(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|letter| !belongs(letter)).unwrap_or(text.len()))
}

impl<'a> DateParts<'a> {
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
        self.offset = Some(sign * (hours.parse::<f64>().ok()? * 3600.0 + minutes * 60.0));
        Some(rest)
    }

    fn word(&mut self, word: &str) -> Option<()> {
        let starts_with_one = |starts: &str| starts.split(' ').any(|start| word.starts_with(start));
        if FILLERS.split(' ').any(|filler| filler == word) || starts_with_one(WEEKDAYS) {
        } else if matches!(word, "am" | "pm") {
            self.clock = Some(self.clock? % (DAY / 2.0) + if word == "pm" { DAY / 2.0 } else { 0.0 });
        } else if let Some(offset) = zone::abbreviated_offset(word) {
            // A number is the more exact, as in `+02:00 UTC`.
            self.offset.get_or_insert(offset);
        } else {
            self.month = Some(MONTHS.iter().position(|month| starts_with_one(month))? as i64 + 1);
        }
        Some(())
    }

    fn seconds_on(&self, date: Date) -> Option<f64> {
        let midnight = Offset::UTC.to_timestamp(date.into()).ok()?.as_second();
        let local = midnight as f64 + self.clock.unwrap_or(0.0);
        let (None, Some(zone)) = (self.offset, &self.zone) else { return Some(local - self.offset.unwrap_or(0.0)) };
        let on_the_wall = Offset::UTC.to_datetime(Timestamp::from_second(local.floor() as i64).ok()?);
        Some(zone.to_timestamp(on_the_wall).ok()?.as_second() as f64 + local.rem_euclid(1.0))
    }

    fn moment(&self) -> Option<Moment> {
        let number = |digits: &str| digits.parse::<i64>().ok();
        let on = |year: &str, month: Option<i64>, day: &str| {
            let year = match (year.len(), number(year)?) {
                (4, year) => year,
                (2, year) => year + if year < 70 { 2000 } else { 1900 },
                _ => return None,
            };
            let [month, day] = [month?, number(day)?].map(|part| i8::try_from(part).ok());
            self.seconds_on(Date::new(year as i16, month?, day?).ok()?)
        };
        let alternatives = match (&self.numbers[..], self.month) {
            ([], None) => return self.clock.map(|clock| Moment::Clock(clock - self.offset.unwrap_or(0.0))),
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
        (alternatives != [None; 2]).then(|| Moment::Date(alternatives.map(|time| time.unwrap_or(f64::NAN))))
    }
}

/// Such as `2024-01-31 09:00:00`, to the second below.
pub(in crate::input) fn iso_date(seconds: f64) -> String {
    let instant = Timestamp::from_second(seconds.floor().clamp(-6e10, 2.5e11) as i64).unwrap_or_default();
    Offset::UTC.to_datetime(instant).to_string().replace('T', " ")
}

//! The bytes inside a link: the settings, the view, and the payments column by column.

use super::decimal::{from_decimal, from_steps, to_decimal, to_steps};
use super::{Format, LinkError, Linked, MOST_BYTES, words};
use crate::model::{Scenario, ScenarioError, Traffic, TrafficBuilder, limits};
use crate::prepared::Prepared;

const ENDS_EARLY: LinkError = LinkError::Malformed("its contents end early");

/// The bits of version 2's number that says which further columns follow. Times have one of their two.
const FEES: u64 = 1;
const TIMES_AS_STEPS: u64 = 2;
const TIMES_AS_BITS: u64 = 4;

pub(super) fn write(
    format: Format,
    Prepared { settings, traffic }: &Prepared,
    view: &str,
) -> Result<Vec<u8>, LinkError> {
    let (parties, payments) = match settings.generator {
        Some(_) => (&settings.parties, &[][..]),
        None => (&traffic.names, &traffic.payments[..]),
    };
    let settings = Scenario { schema: None, parties: parties.clone(), ..settings.clone() };
    let settings = serde_json::to_string(&settings).expect("a scenario serializes");
    let mut bytes = Vec::new();
    for json in [settings.as_str(), view] {
        let short = words::abbreviate(json);
        push_number(&mut bytes, short.len() as u64);
        bytes.extend(short);
    }
    push_number(&mut bytes, payments.len() as u64);
    let from = payments.iter().map(|payment| payment.from as u64);
    let to = payments.iter().map(|payment| payment.to as u64);
    from.chain(to).for_each(|number| push_number(&mut bytes, number));
    push_decimals(&mut bytes, payments.iter().map(|payment| payment.amount));
    if format != Format::V1 {
        push_fees_and_times(&mut bytes, traffic);
    }
    if bytes.len().max(settings.len()) > MOST_BYTES { Err(LinkError::TooLarge) } else { Ok(bytes) }
}

fn push_fees_and_times(bytes: &mut Vec<u8>, traffic: &Traffic) {
    let (times_flag, times) = match traffic.times.as_ref().map(|times| (times, to_steps(times))) {
        None => (0, Vec::new()),
        Some((_, Some(steps))) => (TIMES_AS_STEPS, steps),
        Some((times, None)) => {
            let halves = |shift: u32| times.iter().map(move |time| time.to_bits() >> shift & u64::from(u32::MAX));
            (TIMES_AS_BITS, halves(32).chain(halves(0)).collect())
        }
    };
    push_number(bytes, times_flag | if traffic.has_fees { FEES } else { 0 });
    if traffic.has_fees {
        push_decimals(bytes, traffic.payments.iter().map(|payment| payment.fee));
    }
    times.into_iter().for_each(|number| push_number(bytes, number));
}

fn push_decimals(bytes: &mut Vec<u8>, values: impl Iterator<Item = f64>) {
    let (digits, exponents): (Vec<u64>, Vec<u64>) = values.map(to_decimal).unzip();
    digits.into_iter().chain(exponents).for_each(|number| push_number(bytes, number));
}

pub(super) fn read(format: Format, bytes: &[u8]) -> Result<Linked, LinkError> {
    let mut reader = Reader(bytes);
    let mut settings = Scenario::from_json(&reader.text()?)?;
    let view = reader.text()?;
    let count = reader.number()?;
    if count > limits::PAYMENTS as u64 {
        return Err(ScenarioError::TOO_MANY_PAYMENTS.into());
    }
    let (from, to, amounts) = (reader.column(count)?, reader.column(count)?, reader.decimals(count)?);
    let columns = if format != Format::V1 { reader.number()? } else { 0 };
    let fees = (columns & FEES != 0).then(|| reader.decimals(count)).transpose()?;
    let times = reader.times(columns & !FEES, count)?;
    if !reader.0.is_empty() {
        return Err(LinkError::Malformed("its contents go on past their end"));
    }
    if count == 0 {
        return Ok(Linked { prepared: Prepared::new(settings)?, view });
    }
    if settings.generator.is_some() || !settings.transactions.is_empty() {
        return Err(LinkError::Malformed("it gives its payments twice"));
    }
    let mut builder = TrafficBuilder::default();
    for (place, name) in std::mem::take(&mut settings.parties).iter().enumerate() {
        if builder.party(name)? != place {
            return Err(LinkError::Malformed("it lists a party twice"));
        }
    }
    let party = |number: u64| usize::try_from(number).unwrap_or(usize::MAX);
    for index in 0..from.len() {
        let [fee, time] = [&fees, &times].map(|column| column.as_ref().map(|column| column[index]));
        builder.record(party(from[index]), party(to[index]), amounts[index], fee, time)?;
    }
    Ok(Linked { prepared: Prepared::from_parts(settings, builder.finish())?, view })
}

/// Unsigned LEB128.
fn push_number(bytes: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn number(&mut self) -> Result<u64, LinkError> {
        let mut number = 0;
        for shift in (0..63).step_by(7) {
            let (&byte, rest) = self.0.split_first().ok_or(ENDS_EARLY)?;
            self.0 = rest;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(LinkError::Malformed("a number in it is too long"))
    }

    fn column(&mut self, count: u64) -> Result<Vec<u64>, LinkError> {
        (0..count).map(|_| self.number()).collect()
    }

    fn decimals(&mut self, count: u64) -> Result<Vec<f64>, LinkError> {
        let (digits, exponents) = (self.column(count)?, self.column(count)?);
        Ok(digits.into_iter().zip(exponents).map(|(digits, exponent)| from_decimal(digits, exponent)).collect())
    }

    fn times(&mut self, flag: u64, count: u64) -> Result<Option<Vec<f64>>, LinkError> {
        Ok(match flag {
            0 => None,
            TIMES_AS_STEPS => Some(from_steps(self.number()?, &self.column(count)?)),
            TIMES_AS_BITS => {
                let (high, low) = (self.column(count)?, self.column(count)?);
                Some(high.into_iter().zip(low).map(|(high, low)| f64::from_bits(high << 32 | low)).collect())
            }
            _ => return Err(LinkError::Malformed("it announces columns that no link has")),
        })
    }

    fn text(&mut self) -> Result<String, LinkError> {
        let length = usize::try_from(self.number()?).map_err(|_| ENDS_EARLY)?;
        let (short, rest) = self.0.split_at_checked(length).ok_or(ENDS_EARLY)?;
        self.0 = rest;
        words::spell_out(short)
    }
}

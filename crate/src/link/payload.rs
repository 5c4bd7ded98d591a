//! The bytes inside a link: the settings, the view, and the payments column by column.

use super::{LinkError, Linked, MOST_BYTES, words};
use crate::model::{Payment, Scenario, ScenarioError, TrafficBuilder, limits};
use crate::packed::Packed;

const ENDS_EARLY: LinkError = LinkError::Malformed("its contents end early");

pub(super) fn write(Packed { settings, traffic }: &Packed, view: &str) -> Result<Vec<u8>, LinkError> {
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
    let (digits, exponents): (Vec<u64>, Vec<u64>) = payments.iter().map(|payment| to_decimal(payment.amount)).unzip();
    let from = payments.iter().map(|payment| payment.from as u64);
    let to = payments.iter().map(|payment| payment.to as u64);
    for number in from.chain(to).chain(digits).chain(exponents) {
        push_number(&mut bytes, number);
    }
    if bytes.len().max(settings.len()) > MOST_BYTES { Err(LinkError::TooLarge) } else { Ok(bytes) }
}

pub(super) fn read(bytes: &[u8]) -> Result<Linked, LinkError> {
    let mut reader = Reader(bytes);
    let mut settings = Scenario::from_json(&reader.text()?)?;
    let view = reader.text()?;
    let count = reader.number()?;
    if count > limits::PAYMENTS as u64 {
        return Err(ScenarioError::TOO_MANY_PAYMENTS.into());
    }
    let mut column = || (0..count).map(|_| reader.number()).collect::<Result<Vec<_>, _>>();
    let (from, to, digits, exponents) = (column()?, column()?, column()?, column()?);
    if !reader.0.is_empty() {
        return Err(LinkError::Malformed("its contents go on past their end"));
    }
    if count == 0 {
        return Ok(Linked { packed: Packed::new(settings)?, view });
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
        let amount = from_decimal(digits[index], exponents[index]);
        builder.push(Payment { from: party(from[index]), to: party(to[index]), amount })?;
    }
    Ok(Linked { packed: Packed::from_parts(settings, builder.finish())?, view })
}

/// The digits and the power of ten that read back as exactly this amount. The power is zigzag-coded.
fn to_decimal(amount: f64) -> (u64, u64) {
    // Whole amounts all get the power 0, so that its column deflates to nothing.
    if amount.fract() == 0.0 && amount < 1e15 {
        return (amount as u64, 0);
    }
    let text = format!("{amount:e}");
    let (mantissa, power) = text.split_once('e').expect("scientific notation has an exponent");
    let digits = mantissa.replace('.', "");
    let power = power.parse::<i64>().expect("an exponent is whole") + 1 - digits.len() as i64;
    (digits.parse().expect("a checked amount has at most 17 digits"), ((power << 1) ^ (power >> 63)) as u64)
}

fn from_decimal(digits: u64, zigzag: u64) -> f64 {
    let power = (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64);
    if power == 0 { digits as f64 } else { format!("{digits}e{power}").parse().unwrap_or(f64::NAN) }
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

    fn text(&mut self) -> Result<String, LinkError> {
        let length = usize::try_from(self.number()?).map_err(|_| ENDS_EARLY)?;
        let (short, rest) = self.0.split_at_checked(length).ok_or(ENDS_EARLY)?;
        self.0 = rest;
        words::spell_out(short)
    }
}

//! Numbers as small whole ones that read back exactly.

use crate::model::parsed;

/// Times are written in steps of a second, a millisecond or a microsecond.
const DECIMALS_OF_TIME: [u64; 3] = [0, 3, 6];

/// The digits and the power of ten that read back as exactly this amount. The power is zigzag-coded.
pub(super) fn to_decimal(amount: f64) -> (u64, u64) {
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

pub(super) fn from_decimal(digits: u64, zigzag: u64) -> f64 {
    let power = (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64);
    if power == 0 { digits as f64 } else { parsed(&format!("{digits}e{power}")).unwrap_or(f64::NAN) }
}

/// The decimals that rising times have, then each time's distance from the one before, the first's from 0.
/// `None` if they would not read back exactly.
pub(super) fn to_steps(times: &[f64]) -> Option<Vec<u64>> {
    DECIMALS_OF_TIME.into_iter().find_map(|decimals| {
        let (mut last, mut numbers) = (0, vec![decimals]);
        for time in times {
            let ticks = (time * ticks_in_a_second(decimals)).round() as u64;
            numbers.push(ticks.saturating_sub(std::mem::replace(&mut last, ticks)));
        }
        (from_steps(decimals, &numbers[1..]) == times).then_some(numbers)
    })
}

pub(super) fn from_steps(decimals: u64, steps: &[u64]) -> Vec<f64> {
    let mut ticks = 0u64;
    let time = |&step: &u64| {
        ticks = ticks.saturating_add(step);
        ticks as f64 / ticks_in_a_second(decimals)
    };
    steps.iter().map(time).collect()
}

/// Not a number for more decimals than any time has, so that the times are refused.
fn ticks_in_a_second(decimals: u64) -> f64 {
    if decimals <= 9 { f64::from(10u32.pow(decimals as u32)) } else { f64::NAN }
}

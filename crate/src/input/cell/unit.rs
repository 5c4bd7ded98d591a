pub(in crate::input) const SAT: &str = "sat";
pub(in crate::input) const MSAT: &str = "msat";

/// Each unit, then its other spellings.
const UNITS: [&str; 8] = [
    "sat sats satoshi satoshis",
    "msat msats mtokens msatoshi millisat millisats millisatoshi millisatoshis",
    "EUR € euro euros",
    "USD $ US$ dollar dollars",
    "GBP £",
    "BTC ₿ bitcoin",
    "ETH Ξ ether",
    "INR ₹ Rs",
];
const OTHER_UNITS: &str = "wei gwei cents CHF JPY CNY CAD AUD NZD SEK NOK DKK PLN CZK HUF BRL MXN ZAR KRW RUB TRY SGD \
                           HKD USDT USDC DAI kr zł Kč Ft Fr R$ C$ A$ CA$ AU$ NZ$ HK$ ¥ ￥ 円 元 원";

/// The usual spelling of a currency or unit.
pub(in crate::input) fn known_unit(text: &str) -> Option<&'static str> {
    let is_it = |spelling: &&str| spelling.eq_ignore_ascii_case(text);
    match UNITS.iter().find(|unit| unit.split(' ').any(|spelling| is_it(&spelling))) {
        Some(unit) => unit.split(' ').next(),
        None => OTHER_UNITS.split(' ').find(is_it),
    }
}

/// Currencies that are known as such in a column of their own, beyond those that are known beside a number.
const CURRENCIES: &str = "AED ARS BDT BGN CLP COP EGP GHS IDR ILS ISK KES MAD MYR NGN PEN PHP PKR QAR RMB RON SAR THB \
                          TWD UAH VND ADA ATOM AVAX BCH BNB BUSD DOGE DOT LINK LTC MATIC SOL TRX UNI WBTC WETH XLM XMR \
                          XRP baht dinar dirham franc krona krone lira naira peso pound rand real renminbi riyal \
                          rouble ruble rupee shekel sterling won yen yuan zloty ethereum litecoin tether";

/// Also by a name such as `Swiss Franc`.
pub(in crate::input) fn is_currency(cell: &str) -> bool {
    let name = cell.rsplit(' ').next().filter(|_| cell.split(' ').count() < 4 && !cell.contains(char::is_numeric));
    name.is_some_and(|name| {
        known_unit(name).is_some() || CURRENCIES.split_whitespace().any(|known| known.eq_ignore_ascii_case(name))
    })
}

/// Whether text beside a number can be its unit. Not `k` or `M`, which would change the number.
pub(super) fn is_unit(text: &str) -> bool {
    let is_ticker = (3..=6).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_sign = text.chars().count() == 1 && text.starts_with(|sign| ('\u{20a0}'..='\u{20c0}').contains(&sign));
    is_ticker || is_sign || known_unit(text).is_some()
}

/// Units that convert, each with its currency and the power of ten of its size.
const SIZES: [(&str, &str, i32); 6] = [
    (MSAT, "BTC", -11),
    (SAT, "BTC", -8),
    ("BTC", "BTC", 0),
    ("wei", "ETH", -18),
    ("gwei", "ETH", -9),
    ("ETH", "ETH", 0),
];

/// A value in another unit of the same currency.
pub(in crate::input) fn converted(value: f64, from: &str, to: &str) -> Option<f64> {
    if from == to {
        return Some(value);
    }
    let size = |unit: &str| SIZES.iter().find(|size| size.0 == unit);
    let (&(_, currency, from), &(_, other, to)) = (size(from)?, size(to)?);
    (currency == other).then(|| match from - to {
        -3 if value.fract() == 0.0 => value / 1000.0,
        // Multiplying would turn 0.00001 BTC into 1000.0000000000001 sat.
        power => format!("{value}e{power}").parse().unwrap_or(f64::NAN),
    })
}

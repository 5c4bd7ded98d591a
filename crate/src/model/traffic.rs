use std::collections::HashMap;
use std::ops::Range;

use super::error::readable;
use super::{ScenarioError, Transaction, limits};

/// A payment between parties given by their index in [`Traffic::names`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Payment {
    pub from: usize,
    pub to: usize,
    pub amount: f64,
    /// Its own fee, or 0 if the traffic has none.
    pub fee: f64,
}

impl Payment {
    pub fn new(from: usize, to: usize, amount: f64) -> Self {
        Self { from, to, amount, fee: 0.0 }
    }
}

/// In seconds.
pub(crate) const DAY: f64 = 86_400.0;
pub(crate) const YEAR: f64 = 365.0 * DAY;

/// Parties and their payments, in the compact form that the solvers use.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Traffic {
    pub names: Vec<String>,
    pub payments: Vec<Payment>,
    pub has_fees: bool,
    /// One for each payment, in Unix seconds.
    pub times: Option<Vec<f64>>,
}

impl Traffic {
    pub fn check(&self) -> Result<(), ScenarioError> {
        if self.payments.len() > limits::PAYMENTS {
            return Err(ScenarioError::TOO_MANY_PAYMENTS);
        }
        if self.names.len() > limits::PARTIES {
            return Err(ScenarioError::TOO_MANY_PARTIES);
        }
        for (index, payment) in self.payments.iter().enumerate() {
            if let Some(fault) = self.fault_of(payment).or_else(|| self.fault_in_time(index)) {
                return Err(ScenarioError::Payment { number: index + 1, fault });
            }
        }
        Ok(())
    }

    fn fault_of(&self, &Payment { from, to, amount, fee }: &Payment) -> Option<String> {
        let named = |party: usize| self.names.get(party).is_some_and(|name| !name.is_empty());
        if !named(from) || !named(to) {
            Some("lacks a payer or a payee".into())
        } else if from == to {
            Some(format!("goes from \"{}\" to itself", self.names[from]))
        } else if amount < 0.0 {
            Some(format!("has the negative amount {}", readable(amount)))
        } else if !(limits::SMALLEST_NUMBER..=limits::LARGEST_NUMBER).contains(&amount) {
            let (least, most) = (limits::SMALLEST_NUMBER, limits::LARGEST_NUMBER);
            Some(format!("has the amount {}, which is not from {least:e} to {most:e}", readable(amount)))
        } else if !(0.0..=limits::LARGEST_NUMBER).contains(&fee) {
            Some(format!("has the fee {}, which is not from 0 to {:e}", readable(fee), limits::LARGEST_NUMBER))
        } else {
            None
        }
    }

    fn fault_in_time(&self, index: usize) -> Option<String> {
        let times = self.times.as_ref()?;
        let time = times[index];
        if !(-limits::TIME..=limits::TIME).contains(&time) {
            Some(format!("has the time {}, which is no date in Unix seconds", readable(time)))
        } else if index > 0 && time < times[index - 1] {
            Some(format!("has an earlier time than payment {index}; list the payments in order of time"))
        } else {
            None
        }
    }

    /// From the first payment to the last.
    pub fn years(&self) -> Option<f64> {
        let times = self.times.as_ref()?;
        Some((times.last()? - times.first()?) / YEAR)
    }

    /// Some consecutive payments, among all of the parties.
    pub fn slice(&self, payments: Range<usize>) -> Self {
        Self {
            names: self.names.clone(),
            times: self.times.as_ref().map(|times| times[payments.clone()].to_vec()),
            payments: self.payments[payments].to_vec(),
            has_fees: self.has_fees,
        }
    }

    pub fn transactions(&self) -> Vec<Transaction> {
        let spell = |(index, payment): (usize, &Payment)| Transaction {
            fee: self.has_fees.then_some(payment.fee),
            time: self.times.as_ref().map(|times| times[index]),
            ..Transaction::new(&self.names[payment.from], &self.names[payment.to], payment.amount)
        };
        self.payments.iter().enumerate().map(spell).collect()
    }

    /// The fewest names to list first so that the rest follow in order of appearance.
    /// Ties between plans are broken by this order, so a saved scenario must keep it.
    pub fn names_to_list(&self) -> &[String] {
        let mut first_seen = vec![usize::MAX; self.names.len()];
        for (position, party) in self.payments.iter().flat_map(|payment| [payment.from, payment.to]).enumerate() {
            first_seen[party] = first_seen[party].min(position);
        }
        let (mut listed, mut next_seen) = (self.names.len(), usize::MAX);
        while listed > 0 && first_seen[listed - 1] < next_seen {
            listed -= 1;
            next_seen = first_seen[listed];
        }
        &self.names[..listed]
    }
}

/// Numbers parties in the order they are met.
#[derive(Default)]
pub(crate) struct TrafficBuilder {
    traffic: Traffic,
    numbers: HashMap<String, usize>,
}

impl TrafficBuilder {
    pub fn party(&mut self, name: &str) -> Result<usize, ScenarioError> {
        if let Some(&number) = self.numbers.get(name) {
            return Ok(number);
        }
        let number = self.traffic.names.len();
        if number == limits::PARTIES {
            return Err(ScenarioError::TOO_MANY_PARTIES);
        }
        self.numbers.insert(name.to_owned(), number);
        self.traffic.names.push(name.to_owned());
        Ok(number)
    }

    /// Adds a payment between numbered parties. The first one settles whether all have fees and times.
    pub fn record(
        &mut self,
        from: usize,
        to: usize,
        amount: f64,
        fee: Option<f64>,
        time: Option<f64>,
    ) -> Result<(), ScenarioError> {
        let traffic = &mut self.traffic;
        match traffic.payments.len() {
            0 => (traffic.has_fees, traffic.times) = (fee.is_some(), time.map(|_| Vec::new())),
            limits::PAYMENTS => return Err(ScenarioError::TOO_MANY_PAYMENTS),
            _ => {}
        }
        for (what, first_has, has) in
            [("fee", traffic.has_fees, fee.is_some()), ("time", traffic.times.is_some(), time.is_some())]
        {
            if has != first_has {
                let (own, first) = if has { ("a", "none") } else { ("no", "one") };
                let fault = format!("has {own} {what}, while payment 1 has {first}; give every payment one, or none");
                return Err(ScenarioError::Payment { number: traffic.payments.len() + 1, fault });
            }
        }
        traffic.payments.push(Payment { from, to, amount, fee: fee.unwrap_or(0.0) });
        traffic.times.iter_mut().for_each(|times| times.extend(time));
        Ok(())
    }

    pub fn pay(&mut self, paid: &Transaction) -> Result<(), ScenarioError> {
        let (from, to) = (self.party(&paid.from)?, self.party(&paid.to)?);
        self.record(from, to, paid.amount, paid.fee, paid.time)
    }

    pub fn finish(self) -> Traffic {
        self.traffic
    }
}

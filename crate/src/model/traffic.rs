use std::collections::HashMap;

use super::error::readable;
use super::{ScenarioError, Transaction, limits};

/// A payment between parties given by their index in [`Traffic::names`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Payment {
    pub from: usize,
    pub to: usize,
    pub amount: f64,
}

/// Parties and their payments, in the compact form that the solvers use.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Traffic {
    pub names: Vec<String>,
    pub payments: Vec<Payment>,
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
            if let Some(fault) = self.fault_of(payment) {
                return Err(ScenarioError::Payment { number: index + 1, fault });
            }
        }
        Ok(())
    }

    fn fault_of(&self, &Payment { from, to, amount }: &Payment) -> Option<String> {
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
        } else {
            None
        }
    }

    pub fn transactions(&self) -> Vec<Transaction> {
        let spell =
            |payment: &Payment| Transaction::new(&self.names[payment.from], &self.names[payment.to], payment.amount);
        self.payments.iter().map(spell).collect()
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

    pub fn push(&mut self, payment: Payment) -> Result<(), ScenarioError> {
        if self.traffic.payments.len() == limits::PAYMENTS {
            return Err(ScenarioError::TOO_MANY_PAYMENTS);
        }
        self.traffic.payments.push(payment);
        Ok(())
    }

    pub fn pay(&mut self, from: &str, to: &str, amount: f64) -> Result<(), ScenarioError> {
        let (from, to) = (self.party(from)?, self.party(to)?);
        self.push(Payment { from, to, amount })
    }

    pub fn finish(self) -> Traffic {
        self.traffic
    }
}

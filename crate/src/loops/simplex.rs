//! The dual simplex method, for programs with few variables and far more constraints than could be listed.
//!
//! It starts from the cheapest corner of the variables' bounds, and is given violated constraints one at a time. It
//! keeps only those that are tight, so a constraint may have to be given again. Its dense table has a row for each
//! variable that is between its bounds, and a pivot takes time in proportion to that table.
//!
//! minilp can neither drop a constraint nor change a bound, and factorises anew for each one that it is given.

use crate::model::{greater, lesser};

/// Variables are to be scaled so that a violation below this does not matter.
pub(super) const FEASIBLE: f64 = 1e-10;
const SMALLEST_PIVOT: f64 = 1e-8;
/// Ratios this close are a tie, which goes to the larger pivot.
const TIE: f64 = 1e-12;
/// Smaller entries are taken for zero, which keeps the table sparse.
const NEGLIGIBLE: f64 = 1e-13;
/// For each variable: the pivots after which a repair is taken to be going round in circles.
const MOST_PIVOTS: usize = 50;

/// Why a solve has stopped short. The duals still prove a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Infeasible,
    Stalled,
}

/// What a column of the table stands for: a variable at a bound, or the slack of a tight constraint.
#[derive(Clone, Copy)]
enum Column<Id> {
    Variable(usize),
    Slack(Id),
}

#[derive(Clone, Copy)]
enum Place {
    Row(usize),
    Column(usize),
}

/// Constraints go by an `Id` of the caller's.
#[derive(Clone)]
pub(super) struct Simplex<Id> {
    pub values: Vec<f64>,
    costs: Vec<f64>,
    bounds: Vec<(f64, f64)>,
    places: Vec<Place>,
    columns: Vec<Column<Id>>,
    /// For each column: what a unit more of it costs, and which way it is free to move, as 1, -1 or 0.
    reduced: Vec<f64>,
    ways: Vec<f64>,
    /// Each variable that is no column, and how it changes with each column.
    rows: Vec<(usize, Vec<f64>)>,
    /// Entries of the table visited so far.
    pub work: u64,
}

impl<Id: Copy> Simplex<Id> {
    /// Each variable has a cost, and finite bounds.
    pub fn new(costs: Vec<f64>, bounds: Vec<(f64, f64)>) -> Self {
        let count = costs.len();
        let mut simplex = Self {
            values: vec![0.0; count],
            places: (0..count).map(Place::Column).collect(),
            columns: (0..count).map(Column::Variable).collect(),
            reduced: costs.clone(),
            ways: vec![0.0; count],
            rows: Vec::new(),
            work: 0,
            costs,
            bounds: bounds.clone(),
        };
        bounds.into_iter().enumerate().for_each(|(variable, bounds)| simplex.set_bounds(variable, bounds));
        simplex
    }

    pub fn cost(&self) -> f64 {
        self.costs.iter().zip(&self.values).map(|(cost, value)| cost * value).sum()
    }

    pub fn bounds(&self, variable: usize) -> (f64, f64) {
        self.bounds[variable]
    }

    /// The entries of the table.
    pub fn size(&self) -> u64 {
        ((self.rows.len() + 1) * self.columns.len()) as u64
    }

    /// The tight constraints, each with its price.
    pub fn duals(&self) -> impl Iterator<Item = (Id, f64)> {
        self.columns.iter().zip(&self.reduced).filter_map(|(column, &price)| match column {
            Column::Slack(id) if price > 0.0 => Some((*id, price)),
            _ => None,
        })
    }

    /// It takes a [`Simplex::repair`] to bring the other variables back within theirs.
    pub fn set_bounds(&mut self, variable: usize, (least, most): (f64, f64)) {
        self.bounds[variable] = (least, most);
        if let Place::Column(column) = self.places[variable] {
            let (value, way) = if self.reduced[column] < 0.0 { (most, -1.0) } else { (least, 1.0) };
            self.shift(column, value - self.values[variable]);
            (self.values[variable], self.ways[column]) = (value, if least < most { way } else { 0.0 });
        }
    }

    /// Asks of each tight constraint so much more. It takes a [`Simplex::repair`] afterwards.
    pub fn raise(&mut self, by: impl Fn(Id) -> f64) {
        for column in 0..self.columns.len() {
            if let Column::Slack(id) = self.columns[column] {
                self.shift(column, by(id));
            }
        }
    }

    /// Makes a sum of variables, each times a factor, rise by `shortfall` at the least cost.
    pub fn enforce(
        &mut self,
        id: Id,
        terms: &mut dyn Iterator<Item = (usize, f64)>,
        shortfall: f64,
    ) -> Result<(), Halt> {
        let mut row = vec![0.0; self.columns.len()];
        for (variable, factor) in terms {
            match self.places[variable] {
                Place::Column(column) => row[column] += factor,
                Place::Row(at) => {
                    add_scaled(&mut row, &self.rows[at].1, factor);
                    self.work += row.len() as u64;
                }
            }
        }
        let column = self.entering(&row, shortfall)?;
        self.exchange(row, column, Column::Slack(id), 1.0);
        self.repair()
    }

    /// Pivots until every variable is within its bounds.
    pub fn repair(&mut self) -> Result<(), Halt> {
        for _ in 0..=MOST_PIVOTS * self.columns.len() {
            let nearest = |variable: usize| {
                let (least, most) = self.bounds[variable];
                lesser(greater(self.values[variable], least), most)
            };
            let shortfalls = self.rows.iter().map(|&(variable, _)| nearest(variable) - self.values[variable]);
            let worst = shortfalls.enumerate().fold((0, 0f64), |a, b| if b.1.abs() > a.1.abs() { b } else { a });
            let (at, shortfall) = worst;
            if shortfall.abs() <= FEASIBLE {
                return Ok(());
            }
            let (variable, row) = self.rows[at].clone();
            let (bound, (least, most)) = (nearest(variable), self.bounds[variable]);
            let column = self.entering(&row, shortfall)?;
            self.rows.swap_remove(at);
            if let Some(&(moved, _)) = self.rows.get(at) {
                self.places[moved] = Place::Row(at);
            }
            (self.values[variable], self.places[variable]) = (bound, Place::Column(column));
            self.exchange(row, column, Column::Variable(variable), if least < most { shortfall.signum() } else { 0.0 });
        }
        Err(Halt::Stalled)
    }

    /// Moves the columns that change a row by `shortfall` most cheaply, and returns the last. Those before it have
    /// gone all the way to their other bound.
    fn entering(&mut self, row: &[f64], shortfall: f64) -> Result<usize, Halt> {
        let (sign, mut left) = (shortfall.signum(), shortfall.abs());
        let offer = |column: usize| {
            let pull = sign * self.ways[column] * row[column];
            (pull > SMALLEST_PIVOT)
                .then(|| (column, pull, greater(self.ways[column] * self.reduced[column], 0.0) / pull))
        };
        let mut offers: Vec<(usize, f64, f64)> = (0..row.len()).filter_map(offer).collect();
        let mut passed = Vec::new();
        loop {
            self.work += 4 * (offers.len() + row.len() / 4) as u64;
            let lowest = offers.iter().map(|offer| offer.2).fold(f64::INFINITY, lesser);
            let tied = (0..offers.len()).filter(|&at| offers[at].2 <= lowest + TIE);
            let at = tied.max_by(|&a, &b| offers[a].1.total_cmp(&offers[b].1)).ok_or(Halt::Infeasible)?;
            let (column, pull, _) = offers.swap_remove(at);
            let room = match self.columns[column] {
                Column::Variable(variable) => self.bounds[variable].1 - self.bounds[variable].0,
                Column::Slack(_) => f64::INFINITY,
            };
            if pull * room < left - FEASIBLE {
                left -= pull * room;
                passed.push((column, room));
                continue;
            }
            for (column, room) in passed {
                self.shift(column, self.ways[column] * room);
                self.ways[column] *= -1.0;
            }
            self.shift(column, self.ways[column] * left / pull);
            return Ok(column);
        }
    }

    fn shift(&mut self, column: usize, by: f64) {
        if let Column::Variable(variable) = self.columns[column] {
            self.values[variable] += by;
        }
        for (variable, row) in self.rows.iter().take_while(|_| by != 0.0) {
            self.values[*variable] += by * row[column];
        }
    }

    /// Gives a column to what `row` describes, and rewrites the table in terms of that.
    fn exchange(&mut self, mut row: Vec<f64>, column: usize, holder: Column<Id>, way: f64) {
        let pivot = std::mem::replace(&mut row[column], -1.0);
        row.iter_mut().for_each(|entry| *entry = if entry.abs() < NEGLIGIBLE { 0.0 } else { *entry / -pivot });
        for other in self.rows.iter_mut().map(|(_, other)| other).chain([&mut self.reduced]) {
            let factor = std::mem::take(&mut other[column]);
            if factor.abs() >= NEGLIGIBLE {
                add_scaled(other, &row, factor);
                self.work += row.len() as u64;
            }
        }
        self.ways[column] = way;
        if let Column::Variable(variable) = std::mem::replace(&mut self.columns[column], holder) {
            self.places[variable] = Place::Row(self.rows.len());
            self.rows.push((variable, row));
        }
    }
}

fn add_scaled(row: &mut [f64], other: &[f64], factor: f64) {
    row.iter_mut().zip(other).for_each(|(entry, other)| *entry += factor * other);
}

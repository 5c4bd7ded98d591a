mod bounds;
mod faults;
mod gaps;
mod plans;
mod prices;

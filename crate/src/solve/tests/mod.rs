mod bounds;
mod faults;
mod gaps;
mod giants;
mod plans;
mod prices;
mod usage;

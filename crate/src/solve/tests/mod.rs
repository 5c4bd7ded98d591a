mod bounds;
mod faults;
mod plans;
mod prices;

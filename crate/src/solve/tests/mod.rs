mod faults;
mod plans;
mod prices;

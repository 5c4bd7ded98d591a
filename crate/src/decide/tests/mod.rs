mod nested;
mod reserves;
mod search;

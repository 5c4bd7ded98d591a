function r(t){let e=0;for(let n of t)e+=n;return e}var o=({balance_a:t,balance_b:e})=>t+e;export{r as a,o as b};

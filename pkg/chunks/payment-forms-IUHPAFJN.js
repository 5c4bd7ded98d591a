import{a as o,b as r,c as m}from"./chunk-U6IWUARS.js";import"./chunk-IPRWKELZ.js";import"./chunk-VDBTBLBV.js";export{o as applyEdit,m as openPaste,r as openPaymentForm};

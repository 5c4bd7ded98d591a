import{a as o,b as r,c as m}from"./chunk-5HKSP4XX.js";import"./chunk-PA5DP3SC.js";import"./chunk-JNKUXR52.js";export{o as applyEdit,m as openPaste,r as openPaymentForm};

import{c as a,d as b,e as c}from"./chunk-VQOCI3EJ.js";import"./chunk-BZJFUCAB.js";import"./chunk-JYU2U6HD.js";import"./chunk-N7GCSWTF.js";export{a as applyEdit,c as openPaste,b as openPaymentForm};

import{e as o}from"./chunk-57OKGKB2.js";import"./chunk-FPMPAI2E.js";import"./chunk-5NLVBQ5C.js";import"./chunk-MKHITF5N.js";import"./chunk-BJBD5USU.js";export{o as openMarking};

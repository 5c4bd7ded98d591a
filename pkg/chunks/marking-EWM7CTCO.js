import{e as o}from"./chunk-5OE7P2MG.js";import"./chunk-LV6UUE7P.js";import"./chunk-57WTTWPQ.js";import"./chunk-XE3DFROI.js";import"./chunk-6HK245XD.js";export{o as openMarking};

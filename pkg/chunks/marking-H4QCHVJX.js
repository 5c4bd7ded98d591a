import{e as o}from"./chunk-CAEABYYY.js";import"./chunk-2ECT7MZJ.js";import"./chunk-MQWYVDD6.js";import"./chunk-TIYWOEBF.js";import"./chunk-VDBTBLBV.js";export{o as openMarking};

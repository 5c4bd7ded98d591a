import{a as o}from"./chunk-RI2Y5OD4.js";import"./chunk-QBDH6COH.js";import"./chunk-BJBD5USU.js";export{o as GraphPicture};

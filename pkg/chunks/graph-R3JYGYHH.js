import{a as o}from"./chunk-7M3BBEST.js";import"./chunk-QBDH6COH.js";import"./chunk-VDBTBLBV.js";export{o as GraphPicture};

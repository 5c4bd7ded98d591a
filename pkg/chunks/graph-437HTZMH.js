import{a as o}from"./chunk-YJOPXCYF.js";import"./chunk-QBDH6COH.js";import"./chunk-6HK245XD.js";export{o as GraphPicture};

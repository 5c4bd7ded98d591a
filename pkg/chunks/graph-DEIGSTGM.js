import{a as o}from"./chunk-L4PRVBI3.js";import"./chunk-QBDH6COH.js";import"./chunk-JNKUXR52.js";export{o as GraphPicture};

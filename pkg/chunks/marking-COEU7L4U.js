import{e as o}from"./chunk-4FVAHTRK.js";import"./chunk-R3JXPOWZ.js";import"./chunk-NFXVTHCH.js";import"./chunk-YJNZBWFQ.js";import"./chunk-JNKUXR52.js";export{o as openMarking};

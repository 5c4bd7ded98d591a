import"./asset-urls.js";import"./chunks/chunk-VDBTBLBV.js";

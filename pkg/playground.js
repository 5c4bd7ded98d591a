import"./asset-urls.js";import"./chunks/chunk-BJBD5USU.js";

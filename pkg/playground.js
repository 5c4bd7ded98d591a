import"./asset-urls.js";import"./chunks/chunk-6HK245XD.js";

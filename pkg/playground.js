import"./asset-urls.js";import"./chunks/chunk-JNKUXR52.js";

import{b as r}from"./chunk-UMJG5WVM.js";function a({prepared:t,solution:e}){return!r(e)||e.summary.method!=="accept-all"?!1:(t.settings.flips??[]).every(({accept:o})=>o)}export{a};

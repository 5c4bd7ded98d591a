// The page in headless Chromium. Prints Markdown tables.
//
//   node bench/page.mjs [playback | tasks [PART OF A ROW'S NAME]]
for (const part of process.argv[2] ? [process.argv[2]] : ["playback", "tasks"]) await import(`./page-${part}.mjs`);

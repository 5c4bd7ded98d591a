import { load } from "../api/load.js";
import { lengthWarning } from "../link/length.js";
import { type Command, given, InputError, textFlag, wholeFlag } from "./command.js";
import { INPUT_FLAGS } from "./input.js";
import { openScenario, REFILL_FLAGS, SETTING_FLAGS } from "./settings.js";

/** Where `npm start` serves the page. */
const LOCAL_SITE = "http://127.0.0.1:8080/";

function siteAt(address: string): URL {
  if (/^https?:\/\//i.test(address) && URL.canParse(address)) return new URL(address);
  throw new InputError(`--base-url needs the page's whole address, such as ${LOCAL_SITE}, not "${address}"`);
}

export const link: Command = {
  argument: "INPUT",
  help: "Make a link that opens the scenario in the playground",
  flags: {
    "base-url": { value: "URL", help: `Where the playground is hosted; ${LOCAL_SITE} by default` },
    step: { value: "N", help: "Open paused, after this many payments" },
    ...SETTING_FLAGS,
    ...REFILL_FLAGS,
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const url = siteAt(textFlag(flags, "base-url") ?? LOCAL_SITE);
    const { prepared, notes } = await openScenario(input, flags);
    const [step, payments] = [wholeFlag(flags, "step"), prepared.traffic.amount.length];
    if (step !== undefined && step > payments)
      throw new InputError(`--step must be from 0 to ${payments}, not ${step}`);
    url.hash = (await load()).writeLink(prepared, given({ step }));
    const warning = lengthWarning(url.href.length);
    if (url.hash.startsWith("#v3."))
      notes.push("The page opens this link only if its channels are a tree without balances.");
    if (warning) console.error(`doublestar: ${warning}`);
    return { json: () => ({ link: url.href }), text: () => [url.href], notes };
  },
};

// The library names its options and a scenario's fields. On the command line those are flags.

/** The fields whose flags are named otherwise. */
const RENAMED: Record<string, string> = { "costs.channel": "channel-cost", "costs.capital": "capital-cost" };
/** Users' text, which stays as it is; a field with its group; or one that opens the message. */
const FIELD = /"[^"]*"|\b(?:costs|generator|topology)\.(\w+)|^(\w+)(?= must | names )/g;

export function withOptionFlags(message: string): string {
  return message.replace(
    /\(option (`[`\w, ]+`)\)/g,
    (_, names: string) => `(${names.replace(/`(\w+)`/g, "--$1").replaceAll("_", "-")})`,
  );
}

/** For a fault that shows once the flags are laid over the scenario. A field that has no flag here keeps its name. */
export function withSettingFlags(message: string, flags: object): string {
  return message.replace(FIELD, (found, inGroup: string | undefined, first: string | undefined) => {
    const flag = RENAMED[found] ?? (inGroup ?? first)?.replaceAll("_", "-");
    return flag && Object.hasOwn(flags, flag) ? `--${flag}` : found;
  });
}

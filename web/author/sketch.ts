// A scenario in the making. A scenario's channels join everyone, so a sketch also knows which were drawn by hand.

import { asTopology, completed, givenChannels, samePair } from "../kit/drawing.js";
import type { Pair } from "../state/channels.js";
import { reordered, splicePayments } from "../state/payment-edits.js";
import { withSettings } from "../state/workspace.js";
import type { Prepared, Settings, Transaction } from "../wasm/doublestar.js";

/** So that undo, which brings back a scenario, brings back its drawing. */
const drawings = new WeakMap<Prepared["traffic"]["names"], { topology: unknown; drawn: readonly Pair[] }>();

export function drawnIn(prepared: Prepared): readonly Pair[] {
  const drawing = drawings.get(prepared.traffic.names);
  return drawing && drawing.topology === prepared.settings.topology ? drawing.drawn : givenChannels(prepared);
}

/** `spares` are the channels to fill in with. With none drawn, all are found. */
export function withDrawn(prepared: Prepared, drawn: readonly Pair[], spares: readonly Pair[]): Prepared {
  const { settings, traffic } = prepared;
  const found = typeof settings.topology === "object" ? "auto" : settings.topology;
  const names = [...traffic.names];
  const topology = drawn.length > 0 ? asTopology(completed(drawn, spares, names.length), names) : found;
  drawings.set(names, { topology, drawn });
  const unused = drawn.length > 0 && { centre: undefined, clusters: undefined, depth: undefined };
  return withSettings({ settings, traffic: { ...traffic, names } }, { topology, ...unused });
}

/** Other names mean that no generator could have made these payments. */
function withNames(prepared: Prepared, names: string[], patch: Partial<Settings> = {}): Prepared {
  const listed = withSettings(prepared, { generator: undefined, parties: undefined, ...patch });
  return { ...listed, traffic: { ...listed.traffic, names } };
}

export function withParty(prepared: Prepared, name: string): Prepared {
  return withDrawn(withNames(prepared, [...prepared.traffic.names, name]), drawnIn(prepared), givenChannels(prepared));
}

/** The settings that speak of a party, once it has another name or none. */
function forgetting({ settings: { centre, labels = {} } }: Prepared, old: string, name?: string): Partial<Settings> {
  const others = Object.entries(labels).filter(([party]) => party !== old);
  return { centre: centre === old ? name : centre, labels: others.length > 0 ? Object.fromEntries(others) : undefined };
}

export function renamed(prepared: Prepared, party: number, name: string): Prepared {
  const { names } = prepared.traffic;
  const edited = withNames(prepared, names.with(party, name), forgetting(prepared, names[party], name));
  return withDrawn(edited, drawnIn(prepared), givenChannels(prepared));
}

/** Its payments and channels go with it. */
export function withoutParty(prepared: Prepared, party: number): Prepared {
  const { names, from, to } = prepared.traffic;
  const concerns = (payment: number): boolean => from[payment] === party || to[payment] === party;
  const order = [...from.keys()].sort((a, b) => Number(concerns(a)) - Number(concerns(b)));
  const kept = order.filter((payment) => !concerns(payment)).length;
  const emptied = spliced(reordered(prepared, order), kept, order.length - kept, []);
  const renumbered = (other: number): number => other - Number(other > party);
  const pairs = (channels: readonly Pair[]): Pair[] =>
    channels.filter((ends) => !ends.includes(party)).map(([a, b]) => [renumbered(a), renumbered(b)]);
  const { settings, traffic } = withNames(emptied, names.toSpliced(party, 1), forgetting(prepared, names[party]));
  const edited = {
    settings,
    traffic: { ...traffic, from: traffic.from.map(renumbered), to: traffic.to.map(renumbered) },
  };
  return withDrawn(edited, pairs(drawnIn(prepared)), pairs(givenChannels(prepared)));
}

/** Unlike `splicePayments`, it keeps a party whose last payment goes. */
function spliced(prepared: Prepared, start: number, count: number, added: Transaction[]): Prepared {
  return splicePayments(prepared, start, count, added, { keepsIdle: true });
}

export function withPayments(prepared: Prepared, start: number, count: number, added: Transaction[]): Prepared {
  return withDrawn(spliced(prepared, start, count, added), drawnIn(prepared), givenChannels(prepared));
}

/** Of a plan's channels, those that were not drawn. */
export function filledIn(drawn: readonly Pair[], tree: readonly Pair[]): Pair[] {
  return tree.filter((channel) => !drawn.some((pair) => samePair(pair, channel)));
}

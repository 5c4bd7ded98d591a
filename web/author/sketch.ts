// A scenario in the making. Channels whose funds are chosen join everyone, so a sketch also knows which were drawn by hand.

import { mayHaveLoops } from "../engine/solve-parts.js";
import { asTopology, completed, givenChannels, samePair } from "../kit/drawing.js";
import type { LooseChannel } from "../kit/loose-channels.js";
import { listedIn, type Pair } from "../state/channels.js";
import { reordered, splicePayments } from "../state/payment-edits.js";
import { beyondTrees } from "../state/tree-edits.js";
import { withSettings } from "../state/workspace.js";
import type { Prepared, Settings, Transaction } from "../wasm/doublestar.js";

/** Either all have balances, which are then given, or none has. */
export type Drawn = readonly LooseChannel[];

/** So that undo, which brings back a scenario, brings back its drawing. */
const drawings = new WeakMap<Prepared["traffic"]["names"], { topology: unknown; drawn: Drawn }>();

export function drawnIn(prepared: Prepared): Drawn {
  const drawing = drawings.get(prepared.traffic.names);
  if (drawing && drawing.topology === prepared.settings.topology) return drawing.drawn;
  const listed = listedIn(prepared.settings)?.channels ?? [];
  return givenChannels(prepared).map((ends, at) => {
    const channel = listed[at];
    return { ends, balances: channel.length === 4 ? [channel[2], channel[3]] : undefined };
  });
}

function topologyOf(drawn: Drawn, spares: readonly Pair[], names: readonly string[]): Settings["topology"] {
  if (!drawn[0].balances)
    return asTopology(
      completed(
        drawn.map(({ ends }) => ends),
        spares,
        names.length,
      ),
      names,
    );
  return {
    channels: drawn.map(({ ends: [a, b], balances = [0, 0] }): [string, string, number, number] => [
      names[a],
      names[b],
      ...balances,
    ]),
  };
}

/** `spares` are the channels to fill in with. With none drawn, all are found. */
export function withDrawn(prepared: Prepared, drawn: Drawn, spares: readonly Pair[]): Prepared {
  const { settings, traffic } = prepared;
  const names = [...traffic.names];
  const topology =
    drawn.length > 0 ? topologyOf(drawn, spares, names) : listedIn(settings) ? "auto" : settings.topology;
  drawings.set(names, { topology, drawn });
  const unused = drawn.length > 0 && { centre: undefined, clusters: undefined, depth: undefined };
  const edited = withSettings({ settings, traffic: { ...traffic, names } }, { topology, ...unused });
  return mayHaveLoops(edited) ? beyondTrees(edited, topology) : edited;
}

/** Closes the channel if it is there, and else opens it, with the balances of the last that was drawn. */
export function toggledIn(drawn: Drawn, ends: Pair): Drawn {
  const others = drawn.filter((channel) => !samePair(channel.ends, ends));
  return others.length < drawn.length ? others : [...drawn, { ends, balances: drawn.at(-1)?.balances }];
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
  const drawn = drawnIn(prepared).flatMap(({ ends, balances }) => pairs([ends]).map((ends) => ({ ends, balances })));
  const { settings, traffic } = withNames(emptied, names.toSpliced(party, 1), forgetting(prepared, names[party]));
  const edited = {
    settings,
    traffic: { ...traffic, from: traffic.from.map(renumbered), to: traffic.to.map(renumbered) },
  };
  return withDrawn(edited, drawn, pairs(givenChannels(prepared)));
}

/** Unlike `splicePayments`, it keeps a party whose last payment goes. */
function spliced(prepared: Prepared, start: number, count: number, added: Transaction[]): Prepared {
  return splicePayments(prepared, start, count, added, { keepsIdle: true });
}

export function withPayments(prepared: Prepared, start: number, count: number, added: Transaction[]): Prepared {
  return withDrawn(spliced(prepared, start, count, added), drawnIn(prepared), givenChannels(prepared));
}

/** Of a plan's channels, those that were not drawn. */
export function filledIn(drawn: Drawn, planned: readonly Pair[]): Pair[] {
  return planned.filter((channel) => !drawn.some(({ ends }) => samePair(ends, channel)));
}

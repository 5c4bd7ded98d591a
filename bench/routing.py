"""Plays a funded scenario from standard input by single routes with the fewest hops. Run by routing.mjs."""

import json
import sys
import time
from itertools import pairwise

import networkx as nx

TRIAL = 2000


def bidirectional_shortest_path(graph: nx.DiGraph, held: list[dict], source: int, target: int, amount: float) -> list[int]:
    usable = nx.subgraph_view(graph, filter_edge=lambda a, b: held[a][b] >= amount)
    return nx.bidirectional_shortest_path(usable, source, target)


def bidirectional_dijkstra(graph: nx.DiGraph, held: list[dict], source: int, target: int, amount: float) -> list[int]:
    return nx.bidirectional_dijkstra(graph, source, target, lambda a, b, _: 1 if held[a][b] >= amount else None)[1]


def play(search, channels: list, payments: list) -> dict:
    # NetworkX is faster on small integers than on keys.
    number = {name: index for index, name in enumerate({name for channel in channels for name in channel[:2]})}
    held = [{} for _ in number]
    for a, b, balance_a, balance_b in channels:
        held[number[a]][number[b]], held[number[b]][number[a]] = balance_a, balance_b
    graph = nx.DiGraph((a, b) for a, peers in enumerate(held) for b in peers)
    payments = [(number[payment["from"]], number[payment["to"]], payment["amount"]) for payment in payments]
    fitted, start = 0, time.process_time()
    for source, target, amount in payments:
        try:
            path = search(graph, held, source, target, amount)
        except nx.NetworkXNoPath:
            continue
        for a, b in pairwise(path):
            held[a][b] -= amount
            held[b][a] += amount
        fitted += 1
    return {"seconds": time.process_time() - start, "rate": fitted / len(payments), "search": search.__name__}


def main() -> None:
    scenario = json.load(sys.stdin)
    channels, payments = scenario["topology"]["channels"], scenario["transactions"]
    # It gets whichever of its two searches is quicker on the first payments.
    searches = (bidirectional_shortest_path, bidirectional_dijkstra)
    quicker = min(searches, key=lambda search: play(search, channels, payments[:TRIAL])["seconds"])
    print(json.dumps({"version": nx.__version__, **play(quicker, channels, payments)}))


if __name__ == "__main__":
    main()

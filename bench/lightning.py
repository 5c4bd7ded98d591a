"""Builds the users' graph of a describegraph snapshot and times NetworkX's Louvain on it. Run by lightning.mjs."""

import gzip
import json
import resource
import sys
import time
from itertools import permutations
from pathlib import Path

import networkx as nx


def channel_graph(path: Path) -> nx.DiGraph:
    content = path.read_bytes()
    channels = nx.DiGraph()
    for edge in json.loads(gzip.decompress(content) if content[:2] == b"\x1f\x8b" else content)["edges"]:
        for source, target in (("node1", "node2"), ("node2", "node1")):
            policy = edge.get(f"{source}_policy")
            if policy is None or policy.get("disabled"):
                continue
            fee = int(policy.get("fee_base_msat", 0)) + int(policy.get("fee_rate_milli_msat", 0)) * 100 / 1e6
            ends = edge[f"{source}_pub"], edge[f"{target}_pub"]
            if not channels.has_edge(*ends) or fee < channels.edges[ends]["fee"]:
                channels.add_edge(*ends, fee=fee)
    return channels.subgraph(max(nx.strongly_connected_components(channels), key=len)).copy()


def users_graph(channels: nx.DiGraph) -> nx.Graph:
    undirected = channels.to_undirected(as_view=True)
    keys = sorted(node for node in channels if len(undirected[node]) <= 2)
    # NetworkX is faster on small integers than on keys.
    number = {key: index for index, key in enumerate(keys)}
    users = nx.empty_graph(len(keys))

    def offer(source: str, target: str, fee: float) -> None:
        ends, volume = (number[source], number[target]), 1 / (fee + 1)
        if not users.has_edge(*ends) or volume > users.edges[ends]["weight"]:
            users.add_edge(*ends, weight=volume)

    for source, target, fee in channels.subgraph(keys).edges(data="fee"):
        offer(source, target, fee)
    for hub in sorted(set(channels) - set(keys)):
        for source, target in permutations([node for node in undirected[hub] if node in number], 2):
            if channels.has_edge(source, hub) and channels.has_edge(hub, target):
                offer(source, target, channels[source][hub]["fee"] + channels[hub][target]["fee"])
    return users


def main() -> None:
    users = users_graph(channel_graph(Path(sys.argv[1])))
    start = time.process_time()
    clusters = nx.community.louvain_communities(users, seed=1)
    seconds = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    found = {"pairs": users.size(), "volume": users.size("weight"), "modularity": nx.community.modularity(users, clusters)}
    print(json.dumps({"version": nx.__version__, "seconds": seconds, "peak": peak, **found}))


if __name__ == "__main__":
    main()

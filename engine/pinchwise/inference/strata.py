"""Orders rules so that `unless` is judged only once no blocker can still appear."""

from functools import lru_cache

import networkx as nx

from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import Calculation
from pinchwise.model.problems import InputError, Problem


def search_inputs(knowledge: Knowledge) -> set[str]:
    """Return the types of plant facts that the rules of a search read."""
    rules = (rule for rule in knowledge.active_rules if rule.in_search)
    return {p.type.name for rule in rules for p in rule.patterns if not p.type.in_search}


@lru_cache(maxsize=8)
def stratify(knowledge: Knowledge) -> dict[Rule | Calculation, int]:
    """Return the stratum of each rule and calculation; lower strata reach their fixpoint first."""
    graph: nx.DiGraph[str | Rule | Calculation] = nx.DiGraph()
    waits: list[tuple[str, Rule | Calculation]] = []
    for rule in knowledge.active_rules:
        graph.add_edges_from((pattern.type.name, rule) for pattern in rule.patterns)
        graph.add_edges_from((rule, conclusion.type.name) for conclusion in rule.then)
        waits += [(blocker.pattern.type.name, rule) for blocker in rule.unless]
    for calculation in knowledge.calculations.values():
        if calculation.asked_by:
            reads = [
                *calculation.reads,
                *(search_inputs(knowledge) if calculation.searches else ()),
            ]
            graph.add_edges_from((name, calculation) for name in (calculation.asked_by, *reads))
            graph.add_edges_from((calculation, name) for name in calculation.yields)
            waits += [(name, calculation) for name in sorted(reads)]

    groups = nx.condensation(graph)
    group = groups.graph["mapping"]
    if circles := {group[name] for name, waiter in waits if group[name] == group[waiter]}:
        # A measure that rests on the recommendation is listed, though the plan cannot wait for it.
        late = (name for name, kind in knowledge.types.items() if kind.may_come_late)
        edges = (
            edge for name in late if group.get(name) in circles for edge in graph.in_edges(name)
        )
        graph.remove_edges_from([(a, b) for a, b in edges if group[a] == group[b]])
        groups = nx.condensation(graph)
        group = groups.graph["mapping"]
    for name, waiter in waits:
        if group[name] == group[waiter]:
            culprit = f"rule {waiter.id}" if isinstance(waiter, Rule) else waiter.name
            message = f"{culprit} waits for all '{name}' facts, yet leads to more of them."
            raise InputError(Problem(waiter.place, f"{message} Conclude another type of fact."))
    waiting = {(group[name], group[waiter]) for name, waiter in waits}
    level: dict[int, int] = {}
    for later in nx.topological_sort(groups):
        before = (level[earlier] + ((earlier, later) in waiting) for earlier in groups.pred[later])
        level[later] = max(before, default=0)
    return {node: level[group[node]] for node in graph if not isinstance(node, str)}

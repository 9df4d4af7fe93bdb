"""Collects the measures that the rules of any topic have concluded, and their plan."""

from collections import defaultdict

from pinchwise.economics.money import payback
from pinchwise.inference.facts import Step
from pinchwise.inference.rules import Rule
from pinchwise.model.record.measures import Measure
from pinchwise.plan.audit import Planning
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic


class MeasureList(Topic):
    def state_facts(self) -> None:
        """Other topics state them."""

    def entries(self, reasoning: Reasoning) -> Entries:
        """List the largest saving first."""
        session = self.work.session
        yearly = {(f["subject"], f["alone"]): f for f in session.of_type("yearly-saving")}
        whole = {f: yearly.get((f["subject"], f["saving"]), f) for f in session.of_type("measure")}
        facts = sorted(whole, key=lambda fact: -whole[fact].number("saving"))
        ids = {fact.text("subject"): f"M{number}" for number, fact in enumerate(facts, 1)}
        capitals, npvs, tonnes = (
            {
                fact.text("subject"): fact.number(field)
                for fact in session.of_type(f"measure-{field}")
            }
            for field in ("capital", "npv", "co2")
        )
        rivals: dict[str, dict[str, None]] = defaultdict(dict)
        for fact in session.of_type("rivalry"):
            rivals[fact.text("one")][ids.get(fact.text("other"), fact.text("other"))] = None
        chosen = {fact.text("subject") for fact in session.of_type("measure-recommended")}
        measures = []
        for number, fact in enumerate(facts, 1):
            subject, saving, step = fact.text("subject"), whole[fact].number("saving"), fact.origin
            share = saving / fact.number("saving") if fact["saving"] else 1.0
            if isinstance(step, Step) and isinstance(step.by, Rule):
                measures.append(
                    Measure(
                        id=f"M{number}",
                        subject=subject,
                        rule=step.by.id,
                        step=reasoning.step_of(fact),
                        text=reasoning.text_of(step),
                        saving=saving,
                        capital=capitals.get(subject),
                        payback=payback(capitals[subject], saving) if subject in capitals else None,
                        npv=npvs.get(subject),
                        co2_avoided=share * tonnes[subject] if subject in tonnes else None,
                        competes_with=tuple(rivals[subject]),
                        recommended=subject in chosen,
                        first_period_saving=fact.number("saving") if share != 1 else None,
                    )
                )
        return {"measures": tuple(measures), "plan": self.work.topic(Planning).plan(reasoning, ids)}

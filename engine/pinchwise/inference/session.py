"""Working memory and forward chaining to a fixpoint. Steps are recorded as they happen."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias

from pinchwise.inference.expressions import Expression
from pinchwise.inference.facts import Fact, Step
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.matching.queries import Matcher
from pinchwise.inference.program import Clause, MatcherFactory, Program, chosen_matcher, compiled
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import THRESHOLD, Calculation, FactType, Value, Values
from pinchwise.model.problems import InputError, Problem

# A fact that is yet to be stated: its type and its fields.
Statement: TypeAlias = tuple[str, Values]
Procedure: TypeAlias = Callable[[Fact], None]

MAX_FIRINGS = 300_000
MAX_ROUNDS = 10_000
_CASTS: dict[str, Callable[[Any], Value]] = {"number": float, "text": str, "flag": bool}


def statement(fact_type: str, /, **values: Value) -> Statement:
    return fact_type, values


class Session:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.knowledge = program.knowledge
        self.facts: list[Fact] = []
        self.steps: list[Step] = []
        self.procedures: dict[str, Procedure] = {}
        # Firings by rule, in this session and in its branches.
        self.firings: Counter[str] = Counter()
        self._by_type: dict[str, list[Fact]] = defaultdict(list)
        self._by_content: dict[tuple[str, tuple[Value, ...]], Fact] = {}
        self._adopted: dict[Fact, Fact] = {}
        self._adopted_steps: dict[Step, Step] = {}

    @classmethod
    def start(cls, knowledge: Knowledge, matcher: MatcherFactory | None = None) -> "Session":
        """Return a session that holds the thresholds and tables of the knowledge base."""
        session = cls(compiled(knowledge, matcher or chosen_matcher(), in_search=False))
        for item in knowledge.thresholds.values():
            values = {"name": item.name, "value": item.value, "unit": item.unit}
            session.give(THRESHOLD, f"{item.place}: {item.source}", **values, means=item.means)
        for standing in knowledge.standing:
            session.give(standing.type, standing.source, **standing.values)
        return session

    def of_type(self, fact_type: str) -> list[Fact]:
        return list(self._by_type[self.knowledge.types[fact_type].name])

    def give(self, fact_type: str, source: str, /, **values: Value) -> Fact:
        return self.state(self.knowledge.types[fact_type], values, source)

    def calculate(self, name: str, premises: Iterable[Fact], *results: Statement) -> list[Fact]:
        """Record a calculation that has just been made, and state its results."""
        calculation = self.knowledge.calculations[name]
        limits = (f for f in self._by_type[THRESHOLD] if f["name"] in calculation.thresholds)
        cited = (*premises, *limits) if calculation.thresholds else premises
        step = Step(calculation, tuple(dict.fromkeys(cited)))
        for fact_type, values in results:
            if fact_type not in calculation.yields:
                raise LookupError(f"Calculation {name} does not declare '{fact_type}' facts.")
            step.concludes.append(self.state(self.knowledge.types[fact_type], values, step))
        if results:
            self.steps.append(step)
        return list(step.concludes)

    def state(self, fact_type: FactType, values: Values, origin: Step | str) -> Fact:
        """Add a fact, or return its equal if that is known already."""
        values = {**fact_type.defaults, **values} if fact_type.defaults else values
        if values.keys() != fact_type.fields.keys():
            raise LookupError(f"A '{fact_type.name}' fact has the fields {[*fact_type.fields]}.")
        typed = {name: _CASTS[field.kind](values[name]) for name, field in fact_type.fields.items()}
        if any(isinstance(value, float) and not math.isfinite(value) for value in typed.values()):
            raise ArithmeticError(f"a '{fact_type.name}' fact is not finite: {typed}")
        return self._store(Fact(fact_type, typed, origin))

    def _store(self, fact: Fact) -> Fact:
        stored = self._by_content.setdefault((fact.type.name, tuple(fact.values.values())), fact)
        if stored is fact:
            self.facts.append(fact)
            self._by_type[fact.type.name].append(fact)
        return stored

    def branch(self) -> "Session":
        """Return a session for one network of a search, which sees the plant's facts."""
        branch = Session(compiled(self.knowledge, self.program.matcher, in_search=True))
        branch.firings = self.firings
        for name, fact_type in self.knowledge.types.items():
            if name in branch.program.types_read and not fact_type.in_search:
                for fact in self._by_type[name]:
                    branch._store(fact)
        return branch

    def adopt(self, fact: Fact) -> Fact:
        """Take a fact of a branch into this session's trace, with just the steps behind it."""
        if not fact.type.in_search or isinstance(fact.origin, str):
            return fact
        if fact not in self._adopted:
            premises = tuple(map(self.adopt, fact.origin.premises))
            if fact.origin not in self._adopted_steps:
                self._adopted_steps[fact.origin] = Step(fact.origin.by, premises)
                self.steps.append(self._adopted_steps[fact.origin])
            step = self._adopted_steps[fact.origin]
            by_rule = isinstance(step.by, Rule)
            for original in fact.origin.concludes if by_rule else [fact]:
                step.concludes.append(Fact(original.type, original.values, step))
                self._adopted[original] = step.concludes[-1]
                self.facts.append(step.concludes[-1])
        return self._adopted[fact]

    def run(self) -> None:
        """Fire rules and asked-for calculations until nothing new follows."""
        matcher = self.program.matcher(self.program.queries)
        try:
            _Run(self, matcher).to_fixpoint()
        finally:
            matcher.close()


class _Run:
    def __init__(self, session: Session, matcher: Matcher) -> None:
        self.session = session
        self.program = session.program
        self.matcher = matcher
        self.fed = 0
        self.agenda: dict[int, list[tuple[int, tuple[int, ...], Clause]]] = defaultdict(list)
        self.requests: dict[int, list[tuple[Calculation, Fact]]] = defaultdict(list)
        self.blocked: set[tuple[Rule, tuple[int, ...]]] = set()
        self.concluded: set[tuple[Rule, tuple[Fact, ...]]] = set()
        calculations = session.knowledge.calculations.values()
        self.asked = {item.asked_by: item for item in calculations if item.asked_by}
        self.rounds = 0

    def to_fixpoint(self) -> None:
        self.match()
        while self.agenda or self.requests:
            self.rounds += 1
            stratum = min([*self.agenda, *self.requests])
            # Sorting makes the order the same for every matcher.
            for _, numbers, clause in sorted(self.agenda.pop(stratum, []), key=lambda m: m[:2]):
                if (clause.rule, numbers) not in self.blocked:
                    self.fire(clause, numbers)
            for calculation, request in self.requests.pop(stratum, []):
                if calculation.name not in self.session.procedures:
                    message = f"a rule asks for '{calculation.name}', which this case cannot have."
                    raise InputError(Problem(calculation.place, f"{message} Narrow that rule."))
                self.session.procedures[calculation.name](request)
            self.match()

    def match(self) -> None:
        facts, strata = self.session.facts, self.program.strata
        for number in range(self.fed, len(facts)):
            fact = facts[number]
            if fact.type.name in self.program.types_read:
                self.matcher.add(number, fact.type.name, fact.values)
            if calculation := self.asked.get(fact.type.name):
                self.requests[strata[calculation]].append((calculation, fact))
        self.fed = len(facts)
        for index, numbers in self.matcher.new_matches():
            clause = self.program.clauses[index]
            bound = self.bind(clause, numbers)
            if all(_evaluate(clause.rule, condition, bound) for condition in clause.where):
                if clause.blocks:
                    self.blocked.add((clause.rule, numbers[:-1]))
                else:
                    self.agenda[strata[clause.rule]].append((clause.rank, numbers, clause))

    def bind(self, clause: Clause, numbers: tuple[int, ...]) -> dict[str, Values]:
        pairs = zip(clause.patterns, numbers, strict=True)
        return {pattern.alias: self.session.facts[number].values for pattern, number in pairs}

    def fire(self, clause: Clause, numbers: tuple[int, ...]) -> None:
        session, rule, bound = self.session, clause.rule, self.bind(clause, numbers)
        if len(self.concluded) > MAX_FIRINGS or self.rounds > MAX_ROUNDS:
            message = f"rule {rule.id} keeps concluding new facts. Add a condition that ends it."
            raise InputError(Problem(rule.place, message))
        step = Step(rule, tuple(session.facts[number] for number in numbers))
        for conclusion in rule.then:
            values = {name: _evaluate(rule, e, bound) for name, e in conclusion.fields.items()}
            step.concludes.append(session.state(conclusion.type, values, step))
        # One way for a rule to reach a conclusion is explanation enough.
        if (rule, tuple(step.concludes)) not in self.concluded:
            self.concluded.add((rule, tuple(step.concludes)))
            session.steps.append(step)
            session.firings[rule.id] += 1


def _evaluate(rule: Rule, expression: Expression, bound: Mapping[str, Values]) -> Any:
    try:
        value = expression.evaluate(bound)
        if isinstance(value, float) and not math.isfinite(value):
            raise OverflowError("too large")
    except (ArithmeticError, ValueError) as error:
        message = f"in rule {rule.id}, '{expression.text}' cannot be worked out ({error})."
        raise InputError(Problem(rule.place, f"{message} Guard it in 'where'.")) from None
    return value

"""The scoring rule, as docs/teaching.md states it. Only the exercise and the answer's paths or side count."""

from dataclasses import dataclass, field

from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.cuts import crossing
from wavelane.classroom.exercises.exercise import Exercise, Figures
from wavelane.classroom.exercises.inspection import Inspection, inspect
from wavelane.classroom.exercises.moves import judge_move
from wavelane.classroom.exercises.trails import fiber_name, trails_of
from wavelane.classroom.exercises.wording import figures_text
from wavelane.model.wording import counted

FULL, VALID = 100, 50


@dataclass(frozen=True)
class Mark:
    score: int
    #: "correct", "valid" (but short of the target), "invalid" or "incomplete".
    status: str
    explanation: str
    figures: Figures = field(default_factory=dict)


def inspect_answer(exercise: Exercise, answer: Answer) -> Inspection:
    return inspect(exercise, trails_of(exercise.network, exercise.given, answer.lightpaths))


def mark(exercise: Exercise, answer: Answer) -> Mark:
    if exercise.task == "cut":
        return _mark_cut(exercise, answer)
    found = inspect_answer(exercise, answer)
    if exercise.task == "regenerate" and [each.entry for each in found.trails] == list(exercise.start):
        sentences = ["No regenerator is placed yet.", *(fault.text for fault in found.faults[:1])]
        return Mark(0, "incomplete", " ".join(sentences), found.figures)
    if found.faults or found.unfinished:
        return _mark_flawed(exercise, found)
    if exercise.task == "fit":
        return _mark_fit(exercise, found)
    routes = [trail.route for trail in found.trails]
    is_untouched = bool(exercise.start) and routes == exercise.start_routes
    if exercise.task == "move":
        if is_untouched:
            return Mark(0, "incomplete", "No lightpath has moved yet.", found.figures)
        score, reason = judge_move(exercise.network, exercise.start_routes, routes)
        return Mark(score, {0: "invalid", FULL: "correct"}.get(score, "valid"), reason, found.figures)
    score, reason = _against_target(exercise, found)
    asks_only_routes = exercise.task != "regenerate" and not exercise.asks_wavelengths
    if score < FULL and is_untouched and asks_only_routes:
        return Mark(0, "incomplete", f"These are still the starting routes. {reason}", found.figures)
    return Mark(score, "correct" if score == FULL else "valid", reason, found.figures)


def _partial_score(exercise: Exercise, found: Inspection) -> int:
    """For the student's own paths that are finished and sound, against all that are asked for."""
    flawed = found.flawed
    sound = [each for each in found.trails if each.route and each not in flawed]
    own = sum(trail.lightpath not in exercise.pinned for trail in sound)
    asked = exercise.target.get("carried", len(found.trails)) - len(exercise.pinned)
    return 0 if exercise.task == "move" else min(VALID, VALID * own // max(1, asked))


def _mark_flawed(exercise: Exercise, found: Inspection) -> Mark:
    sentences = [fault.text for fault in found.faults[:1]]
    if len(found.faults) > 1:
        sentences.append(f"{counted(len(found.faults) - 1, 'more fault')} besides.")
    unrouted = sum(not trail.arrives for trail in found.unfinished)
    room = "a block of slots" if exercise.scenario.is_flexible else "a wavelength"
    for count, lack in ((unrouted, "a whole route"), (len(found.unfinished) - unrouted, room)):
        if count:
            things = counted(count, "path" if exercise.network.protected else "lightpath")
            sentences.append(f"{things} still {'needs' if count == 1 else 'need'} {lack}.")
    status = "invalid" if found.faults else "incomplete"
    return Mark(_partial_score(exercise, found), status, " ".join(sentences), found.figures)


def _against_target(exercise: Exercise, found: Inspection) -> tuple[int, str]:
    figures, target = found.figures, exercise.target
    reached = figures_text({name: figures[name] for name in target})
    # The engine's best is one point in an order. A teacher's figures are each a limit.
    if target == exercise.best and [figures[name] for name in target] < list(target.values()):
        return FULL, f"With {reached}, this beats the best plan known."
    for met, (name, wanted) in enumerate(target.items()):
        if (excess := figures[name] - wanted) > 0:
            score = VALID + int((FULL - VALID) * (met + 1 / (1 + excess)) / len(target))
            reason = (
                f"Valid, but it takes {figures_text({name: figures[name]})}, and the target is {wanted:,}."
            )
            peak = max(found.loads)
            if name == "wavelengths" and peak > wanted:
                reason += f" {fiber_name(exercise.network, found.loads.index(peak))} has load {peak:,}."
            return score, reason
    is_optimum = exercise.proven and all(figures[name] == best for name, best in exercise.best.items())
    return FULL, f"With {reached}, this {'is the proven optimum' if is_optimum else 'meets the target'}."


def _mark_fit(exercise: Exercise, found: Inspection) -> Mark:
    carried, wanted = found.figures["carried"], exercise.target["carried"]
    reached = f"This carries {carried:,} of {counted(len(found.trails), 'lightpath')}"
    if carried >= wanted:
        is_optimum = exercise.proven and carried == exercise.best.get("carried")
        verdict = "no plan carries more" if is_optimum else "meets the target"
        return Mark(FULL, "correct", f"{reached}, and {verdict}.", found.figures)
    status = "valid" if carried > len(exercise.pinned) else "incomplete"
    return Mark(
        _partial_score(exercise, found), status, f"{reached}, and the target is {wanted:,}.", found.figures
    )


def _mark_cut(exercise: Exercise, answer: Answer) -> Mark:
    cut, wanted = crossing(exercise.network, answer.side), exercise.target["wavelengths"]
    if not cut.links:
        return Mark(0, "incomplete", "No link is cut yet: choose some nodes, but not all.")
    sentence, figures = cut.sentence(exercise.network.directed), {"wavelengths": cut.bound}
    if cut.bound >= wanted:
        return Mark(FULL, "correct", sentence, figures)
    return Mark(VALID * cut.bound // wanted, "valid", f"{sentence} The target is {wanted:,}.", figures)

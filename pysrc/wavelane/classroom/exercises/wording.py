"""An exercise's goal in words."""

from wavelane.classroom.exercises.exercise import Exercise, Figures
from wavelane.model.wording import counted, listed

_GOALS = {
    "route": "Route every lightpath",
    "assign": "Give the routes their wavelengths",
    "plan": "Route every lightpath and give it wavelengths",
    "regenerate": "Route every lightpath and regenerate it within its reach",
    "pack": "Give each lightpath its block of adjacent slots, the same on all its links",
    "code": "Write a router that plans every lightpath",
}


def figures_text(figures: Figures) -> str:
    things = {"carried": "lightpath"}
    return listed(
        [counted(value, things.get(name, name.removesuffix("s"))) for name, value in figures.items()]
    )


def goal(exercise: Exercise) -> str:
    target, network = figures_text(exercise.target), exercise.network
    if exercise.task == "move":
        return "Reroute one lightpath, as Min-Hops would next."
    if exercise.task == "cut":
        return f"Find a cut that proves that every plan needs at least {target}."
    action = _GOALS.get(exercise.task) or f"Give the lightpaths {network.disjoint}-disjoint backups"
    is_fit = exercise.task == "fit"
    sentences = [
        f"Carry at least {target}, and leave out the rest." if is_fit else f"{action}, with at most {target}."
    ]
    if channels := exercise.scenario.channels:
        unless = (
            ", unless its link says otherwise"
            if any(link.channels for link in exercise.scenario.links)
            else ""
        )
        unit = "slot" if exercise.scenario.is_flexible else "channel"
        sentences.append(f"Each fiber has {counted(channels, unit)}{unless}.")
    if reach := exercise.scenario.reach_km:
        sentences.append(f"The reach is {reach:,.10g} km.")
    if exercise.pinned:
        sentences.append(f"Keep the {counted(len(exercise.pinned), 'lightpath')} in service.")
    if exercise.asks_wavelengths and exercise.task != "pack" and not any(network.converts):
        sentences.append("No node can convert.")
    if "shared" in network.protection:
        sentences.append("Backups may share a wavelength if no single failure needs both.")
    return " ".join(sentences)

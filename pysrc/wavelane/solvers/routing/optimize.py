"""The default routing: fewest wavelengths, then fewest hops, with a proof wherever one can be found."""

from wavelane.core.network import Network, Route
from wavelane.core.run import Run
from wavelane.model.merit import Merit
from wavelane.solvers.routing.optimizer import Optimizer


def route_optimize(network: Network, run: Run) -> list[Route]:
    if not network.requests:
        return []
    if fitting := run.fitting_routes:
        merit = Merit(wavelengths=network.peak_load(fitting), length=sum(map(network.length, fitting)))
        if run.must_stop() or (not run.wavelength_budget and run.is_proven(merit)):
            run.better(fitting)
            return fitting
    optimizer = Optimizer(network, run)
    if network.shares:  # These routes are only the start for sharing the backups.
        optimizer.balance()
        return optimizer.best.routes()
    optimizer.offer_routes(fitting)
    optimizer.search()
    with run.share():
        optimizer.close_gap(thorough=False)
    if run.timed:
        optimizer.persist()
    optimizer.return_unused_budget()
    return optimizer.best.routes()

"""The same problems in OpenTURNS, as symbolic functions: its fast path."""

import time
from typing import Mapping, Sequence

import openturns as ot

THICKNESSES = "tp_bottom tp_side_lower tp_side_upper tp_deck tw_bottom twf_side twf_deck".split()

# The closed form of cases/box-girder-closed-form.json; docs/closed-form.md gives the formulas.
AREAS = """
var flats := 9*hw_bottom*tw_bottom;
var deck_angles := 9*(hw_deck + bf_deck - twf_deck)*twf_deck;
var side_angles := 4*(hw_side + bf_side - twf_side)*twf_side;
var upper := 457.2*tp_side_upper;
var side := 457.2*tp_side_lower + upper + side_angles;
"""
MOMENT = """
var fc := min(compressed, ft + 2*side*y);
var h := max(0, 914.4*(fc + 2*side*u - ft)/(side*(u + y)));
var a := max(0, h - 914.4);
var b := min(h, 914.4);
var ramp := (b - a)*(-y*(2*a + b) + u*(a + 2*b))/6;
var sides := -y*a^2/2 + ramp + u*(914.4^2 - b^2)/2;
var moment := (fc*914.4 + 2*side/914.4*sides)/1e6;
"""


def plate_capacity(name: str, breadth: float, thickness: str, steel: str) -> str:
    b = f"{name}_slenderness"
    return f"""
var {b} := {breadth}/{thickness}*sqrt(R_{steel}/E_{steel});
var {name} := R_{steel}*if({b} >= 3.5, 1.9/{b}, if({b} > 1.25, 2.25/{b} - 1.25/{b}^2, 1));
"""


HOGGING = (
    AREAS
    + plate_capacity("flange", 121.92, "tp_bottom", "bottom")
    + plate_capacity("u", 457.2, "tp_side_lower", "side")
    + """
var y := (upper*R_side + side_angles*R_angles)/(upper + side_angles);
var compressed := 1219.2*tp_bottom*flange + flats*R_flats;
var ft := 1219.2*tp_deck*R_deck + deck_angles*R_angles;
"""
    + MOMENT
    + "g := log(moment/M_hog);"
)
SAGGING = (
    AREAS
    + plate_capacity("flange", 121.92, "tp_deck", "deck")
    + plate_capacity("web", 114.3, "tp_side_upper", "side")
    + """
var u := (upper*web + side_angles*R_angles)/(upper + side_angles);
var y := R_side;
var compressed := 1219.2*tp_deck*flange + deck_angles*R_angles;
var ft := 1219.2*tp_bottom*R_bottom + flats*R_flats;
"""
    + MOMENT
    + "g := log(moment/M_sag);"
)

Variable = Mapping[str, str | float]


def joint(variables: Sequence[Variable], design: Mapping[str, float]) -> ot.Distribution:
    """From the random variables as `keelson check --json` lists them."""
    marginals = []
    for variable in variables:
        mean = design.get(variable["name"], variable["mean"])
        std = variable["cov"] * mean
        if variable["distribution"] == "normal":
            marginals.append(ot.Normal(mean, std))
        elif variable["distribution"] == "lognormal":
            marginals.append(ot.LogNormalMuSigma(mean, std).getDistribution())
        else:
            marginals.append(ot.GumbelMuSigma(mean, std).getDistribution())
    correlated = [i for i, variable in enumerate(variables) if variable["name"] in THICKNESSES]
    if not correlated:
        return ot.ComposedDistribution(marginals)
    correlation = ot.CorrelationMatrix(len(marginals))
    for i in correlated:
        for j in correlated:
            correlation[i, j] = 1 if i == j else 0.8
    return ot.ComposedDistribution(marginals, ot.NormalCopula(correlation))


def failure(g: ot.Function, distribution: ot.Distribution) -> ot.ThresholdEvent:
    return ot.ThresholdEvent(
        ot.CompositeRandomVector(g, ot.RandomVector(distribution)), ot.Less(), 0
    )


def girder_margins(variables: Sequence[Variable]) -> list[ot.Function]:
    ot.Log.Show(ot.Log.ERROR)
    names = [variable["name"] for variable in variables]
    margins = [ot.SymbolicFunction(names, ["g"], formula) for formula in (HOGGING, SAGGING)]
    steps = [1e-5 * variable["std"] for variable in variables]
    for g in margins:
        # Half the calls of its default for a formula with branches, central differences.
        g.setGradient(ot.NonCenteredFiniteDifferenceGradient(steps, g.getEvaluation()))
    return margins


def form_seconds(variables: Sequence[Variable], designs: Sequence[Mapping[str, float]]) -> float:
    """Seconds for the two FORM analyses of one design on one core, on average."""
    ot.TBB.Disable()
    margins = girder_margins(variables)
    start = time.perf_counter()
    for design in designs:
        distribution = joint(variables, design)
        for g in margins:
            ot.FORM(ot.AbdoRackwitz(), failure(g, distribution), distribution.getMean()).run()
    ot.TBB.Enable()
    return (time.perf_counter() - start) / len(designs)


def frame_monte_carlo(variables: Sequence[Variable], samples: int) -> tuple[float, float]:
    """Seconds and pf."""
    names = [variable["name"] for variable in variables]
    g = ot.SymbolicFunction(names, ["x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6"])
    algorithm = ot.ProbabilitySimulationAlgorithm(
        failure(g, joint(variables, {})), ot.MonteCarloExperiment()
    )
    algorithm.setBlockSize(10_000)
    algorithm.setMaximumOuterSampling(samples // 10_000)
    algorithm.setMaximumCoefficientOfVariation(0)
    start = time.perf_counter()
    algorithm.run()
    return time.perf_counter() - start, algorithm.getResult().getProbabilityEstimate()

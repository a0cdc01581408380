"""Draws the error of each formula for saturation over water and over ice."""

import matplotlib
import references as ref
from library import call
from references import ZERO

matplotlib.use("Agg")
from matplotlib import pyplot

NO_AIR = 1e-6  # Buck's curves allow for the air's pressure.
FLOOR = 1e-4

WATER = {
    "Metlite": lambda t: call("saturationVaporPressure", t),
    "Goff-Gratch (Tracy)": lambda t: call("Tracy.vapprs", t) / 100 if t > 0.01 else float("nan"),
    "Buck (Andreas)": lambda t: call("Andreas.buckWater" if t >= 0 else "Andreas.buckSupercooled", t, NO_AIR),
    "Bader": lambda t: call("Bader.svpwat", t),
    "Tetens (Tracy)": lambda t: call("Tracy.tetensWater", t) / 100,
    "Stull 4.1a": lambda t: 10 * call("Stull.saturationVaporPressure", t + ZERO),
}
ICE = {
    "Metlite": lambda t: call("saturationVaporPressureOverIce", t),
    "Goff-Gratch (Tracy)": lambda t: call("Tracy.vapprs", t) / 100,
    "Buck (Andreas)": lambda t: call("Andreas.buckIce", t, NO_AIR),
    "Bader": lambda t: call("Bader.svpice", t),
    "Tetens (Tracy)": lambda t: call("Tracy.tetensIce", t) / 100,
    "Stull 4.1a": lambda t: 10 * call("Stull.saturationVaporPressureOverIce", t + ZERO),
}
PENS = [("black", "-", 2.2), ("C0", "--", 1.3), ("C1", "-.", 1.3), ("C2", "-", 1), ("C3", ":", 1.6), ("C4", (0, (7, 2)), 1.3)]


def draw(path):
    figure, (left, right) = pyplot.subplots(1, 2, figsize=(10, 4.6), sharey=True, width_ratios=(3, 2), layout="constrained")
    for axes, title, formulas, reference, warmest in (
        (left, "Over water, against IAPWS and Murphy and Koop", WATER, ref.over_water, 100),
        (right, "Over ice, against IAPWS", ICE, ref.over_ice, 0),
    ):
        celsius = [quarter / 4 for quarter in range(-400, 4 * warmest)]
        for (name, formula), (color, dashes, width) in zip(formulas.items(), PENS):
            errors = [100 * abs(formula(t) / reference(t) - 1) for t in celsius]
            axes.semilogy(celsius, errors, label=name, color=color, linestyle=dashes, linewidth=width)
        axes.set(title=title, xlabel="Temperature, °C", xlim=(-100, warmest), ylim=(FLOOR, 100))
        axes.grid(alpha=0.3)
    left.set_ylabel("Size of the error in saturation vapor pressure, %")
    left.yaxis.set_major_formatter("{x:g}")
    figure.legend(handles=left.lines, ncols=len(WATER), loc="lower center", bbox_to_anchor=(0.5, 0), frameon=False)
    figure.get_layout_engine().set(rect=(0, 0.07, 1, 0.93))
    figure.savefig(path, dpi=100, metadata={"Software": None})

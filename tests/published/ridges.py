import numpy as np

from solvers import ridge
from solvers._tables import load_table
from tests.published import Comparison, Row

TITLE = "3 Ridges"
REPORT = "Lau 1991"
# Slope, intercept and rms of section 2.5, by series and by whether the sheet is attached.
LINES = {
    ("CONE10", False): (0.911, 0.264, 0.033),
    ("CONE10", True): (1.011, -0.022, 0.037),
    ("CONE12", False): (1.409, 0.165, 0.033),
    ("CONE12", True): (1.416, -0.033, 0.033),
}


def comparisons():
    runs, printed = ridge.measured_runs(), load_table("ridge_predictions")
    hinge = ridge.hinge_crack(runs.sheet, ridge=runs.ridge)

    def by_run(title, table, column, computed, unit, relative=0.01, note=""):
        cases = [f"{series} run {run}{unit}" for series, run in zip(runs.series, runs.run, strict=True)]
        rows = [Row(case, float(a), float(b)) for case, a, b in zip(cases, printed[column], computed, strict=True)]
        return Comparison(title, f"{REPORT}, table {table}", rows, relative=relative, note=note)

    lines = [
        Row(f"{series}, sheet {'attached' if attached else 'detached'}: {name}", value, computed)
        for (series, attached), values in LINES.items()
        for value, (name, computed) in zip(
            values, vars(ridge.regression(series=series, attached=attached)).items(), strict=True
        )
    ]
    return [
        by_run("Load on the ridge alone", 2, "detached_load_n", hinge.detached_load, " (N)"),
        by_run("Load at the onset of the hinge crack", 3, "onset_load_n", hinge.onset_load, " (N)"),
        by_run(
            "Load at final failure",
            4,
            "final_load_n",
            hinge.final_load,
            " (N)",
            note="These are the report's predictions. Against its measurements the peak load averages "
            + " and ".join(
                f"{np.mean((hinge.peak_load / runs.load)[runs.series == series]):.2f} for {series}"
                for series in ridge.SERIES
            )
            + ", so the model is unsafe for the thicker ridge.",
        ),
        by_run(
            "Mode of final failure",
            4,
            "mode",
            np.where(hinge.failure_mode == "ridge crushes", 1, 2),
            "",
            relative=0,
            note="Mode 1 is crushing of the ridge's underside, mode 2 tearing of the sheet's top.",
        ),
        Comparison(
            "Regressions of non-dimensional force on width",
            f"{REPORT}, section 2.5",
            lines,
            relative=0.01,
            absolute=0.001,
            note="The report rounds 6/6.2 to 0.97, which raises its forces by 0.2 %.",
        ),
    ]

"""Plate height against velocity: the points, the fitted curve, its terms and the optimum."""

import numpy as np

from service.web.plots.figure import BLUE, FAINT, GREEN, INK, ORANGE, Calculated, Sheet, add_legend
from service.web.plots.labels import Label, LabelledPanel


def plot_van_deemter(sheet: Sheet, calculated: Calculated) -> None:
    fit = calculated.answer
    a, b, c = fit["a_mm"], fit["b_mm_cm_s"], fit["c_mm_s_cm"]
    measured = np.array([(point.velocity_cm_s, point.plate_height_mm) for point in fit["points"]])
    fastest, highest = measured.max(axis=0)
    best, least = fit["optimum_velocity_cm_s"], fit["minimum_plate_height_mm"]
    shows_optimum = best is not None and best < 2 * fastest
    end = 1.1 * max(fastest, best if shows_optimum else 0)
    velocities = np.linspace(end / 400, end, 400)

    panel = LabelledPanel(sheet, [Label(best, least, "Optimum")] if shows_optimum else [], 280, below=58)
    axes = panel.axes
    axes.plot(*measured.T, "o", color=INK, markersize=4, zorder=4, label="Measured")
    axes.plot(
        velocities, a + b / velocities + c * velocities, color=BLUE, linewidth=1.4, label="Fit", gid="curve"
    )
    terms = [("A", np.full_like(velocities, a), FAINT, "-."), ("B/u", b / velocities, GREEN, "--")]
    for name, heights, colour, dashes in [*terms, ("C u", c * velocities, ORANGE, ":")]:
        if heights.any():
            axes.plot(velocities, heights, color=colour, linewidth=1, linestyle=dashes, label=name)
    if shows_optimum:
        axes.plot(best, least, "D", color=ORANGE, markersize=5, zorder=5, gid="optimum")
    lowest = max(min(0, a, c * end, b / measured[:, 0].min()), -3 * highest)
    axes.set(xlim=(0, end), ylim=(1.1 * lowest, 1.2 * highest))
    axes.set(xlabel="Mean velocity u (cm/s)", ylabel="Plate height H (mm)")
    panel.draw_labels()
    add_legend(axes, of=axes)
    optimum = f" The optimum is {least:.4g} mm at {best:.4g} cm/s." if best else ""
    sheet.notes.append(f"A = {a:.4g} mm; B = {b:.4g} mm cm/s; C = {c:.4g} mm s/cm.{optimum}")

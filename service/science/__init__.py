"""The science of gas chromatography, as pure functions and frozen dataclasses on numpy.

Nothing here loads Flask or SQLAlchemy or opens a file, so it can be used from a notebook. Each calculation can be
imported from here; the dataclasses that it takes are in its own module.
"""

from service.science.dead_time import dead_time_from_homologues
from service.science.efficiency import column_efficiency
from service.science.flow import correct_flow
from service.science.homologues import fit_homologous_series
from service.science.homomorphic import homomorphic_factors
from service.science.indices import expected_times, retention_indices
from service.science.interactions import pair_energies
from service.science.ladder import LadderMember
from service.science.linear_range import detector_linear_range
from service.science.matching import match_standards
from service.science.plate_terms import estimate_plate_terms
from service.science.pores import mean_pore_diameter
from service.science.ramp_spacing import fit_ramp_spacing
from service.science.retention import retention_parameters
from service.science.sensitivity import detector_sensitivity
from service.science.simulation import simulate_chromatogram
from service.science.sorption import fit_sorption
from service.science.spiking import judge_spiking
from service.science.target_resolution import resolution_needs
from service.science.van_deemter import fit_van_deemter

__all__ = [
    "LadderMember",
    "column_efficiency",
    "correct_flow",
    "dead_time_from_homologues",
    "detector_linear_range",
    "detector_sensitivity",
    "estimate_plate_terms",
    "expected_times",
    "fit_homologous_series",
    "fit_ramp_spacing",
    "fit_sorption",
    "fit_van_deemter",
    "homomorphic_factors",
    "judge_spiking",
    "match_standards",
    "mean_pore_diameter",
    "pair_energies",
    "resolution_needs",
    "retention_indices",
    "retention_parameters",
    "simulate_chromatogram",
]

"""The science of gas chromatography, as pure functions and frozen dataclasses on numpy.

Nothing here loads Flask or SQLAlchemy or opens a file, so it can be used from a notebook.
"""

from service.science.dead_time import dead_time_from_homologues
from service.science.indices import expected_times, retention_indices
from service.science.ladder import LadderMember

__all__ = ["LadderMember", "dead_time_from_homologues", "expected_times", "retention_indices"]

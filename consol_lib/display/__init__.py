"""Everything that a notebook shows: figures, explorers, calculation steps and tables."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach(__name__, submodules=["explore", "figures"])

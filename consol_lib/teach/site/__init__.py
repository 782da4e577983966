"""The course as a static website, which loads nothing from anywhere else."""

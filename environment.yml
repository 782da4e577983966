# For conda and Binder. The versions are those of pyproject.toml; a test keeps the two in step.
name: consol
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - ipywidgets>=7.7
  - jupyterlab>=4.4
  - lazy-loader>=0.4
  - matplotlib-base>=3.8
  - nbclient>=0.10
  - nbformat>=5.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pillow>=10.2
  - pint>=0.25
  - python-dateutil>=2.8
  - scipy>=1.14
  - sympy>=1.14
  - xlrd>=2.0
  - pip
  - pip:
      - -e .

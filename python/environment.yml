# What the checks of the Python package need. The linters are pinned, as new versions have new rules.
channels:
  - conda-forge
dependencies:
  - python=3.10
  - dimod
  - matplotlib-base
  - mypy=1.20
  - networkx
  - numpy
  - pandas
  - pip
  - pytest
  - python-igraph
  - ruff=0.16
  - scipy
  - setuptools

"""Pulls a grid in DAMASK: run_damask.py SOLVER GRID.vti MATERIAL.yaml AXIS

The grid is stretched along one axis and held along the others. Prints its modulus, which is
the mean stress over the strain, and the phase of each voxel as the solver has it.
"""

import json
import os
import subprocess
import sys

import h5py

STRAIN = 1e-6

solver, grid, material = sys.argv[1:4]
axis = int(sys.argv[4])
folder = os.path.dirname(grid)

rate = [[STRAIN * (i == j == axis) for j in range(3)] for i in range(3)]
with open(os.path.join(folder, "load.yaml"), "w") as load:
    load.write(
        f"""solver: {{mechanical: spectral_basic}}
loadstep:
  - boundary_conditions:
      mechanical:
        dot_F: {json.dumps(rate)}
    discretization: {{t: 1, N: 1}}
"""
    )
with open(os.path.join(folder, "numerics.yaml"), "w") as numerics:
    numerics.write(
        """solver:
  grid:
    mechanical: {N_iter_max: 1000, eps_rel_div(P): 1.0e-6}
"""
    )

files = ["--geom", grid, "--material", material, "--load", "load.yaml", "--numerics", "numerics.yaml"]
subprocess.run(
    [solver, *files, "--jobname", "pull"],
    cwd=folder,
    env={**os.environ, "OMP_NUM_THREADS": "1"},
    stdout=subprocess.DEVNULL,
    check=True,
)

with h5py.File(os.path.join(folder, "pull.hdf5")) as result:
    phases = [label.decode() for label in result["cell_to/phase"]["label"].flat]
    force = sum(phase["mechanical/P"][:, axis, axis].sum() for phase in result["increment_1/phase"].values())
print(json.dumps({"modulus": force / len(phases) / STRAIN, "phases": phases}))

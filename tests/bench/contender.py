"""SciPy's turn in the benchmark. It takes and prints what contender.cpp does."""

import inspect
import sys
import time

import numpy as np
import scipy.sparse as sp
import scipy.sparse.linalg as spla

with open(sys.argv[1], "rb") as file:
    (order,) = np.fromfile(file, np.int32, 1)
    starts = np.fromfile(file, np.int32, order + 1)
    columns = np.fromfile(file, np.int32, starts[-1])
    A = sp.csr_matrix((np.fromfile(file, float, starts[-1]), columns, starts), (order, order))
    b = np.fromfile(file, float, order)

for word in sys.argv[2:]:
    name, count = word.split(":")
    method, count = getattr(spla, name), int(count)
    known = inspect.signature(method).parameters
    options = {"rtol" if "rtol" in known else "tol": 1e-300, "maxiter": count}
    if "atol" in known:
        options["atol"] = 0
    if name == "gmres":
        options.update(restart=min(count, 30), maxiter=max(count // 30, 1))
    start = time.perf_counter()
    x, unfinished = method(A, b, **options)
    milliseconds = 1e3 * (time.perf_counter() - start)
    residual = np.linalg.norm(b - A @ x) / np.linalg.norm(b)
    print(milliseconds, count if unfinished > 0 else -1, float(residual))

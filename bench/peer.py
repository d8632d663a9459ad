"""Solve an MPS file with one general solver, and print the answer as JSON.

    python3 -m bench.peer SOLVER MODEL.mps THREADS SECONDS
    python3 -m bench.peer convert MODEL.lp MODEL.mps

Each solver gets a process of its own, because highspy and OR-Tools carry different copies of HiGHS.
The time is that of solving alone: reading the model is left out.
"""

# mypy: allow-untyped-calls

import dataclasses
import json
import sys
import time

from bench.answer import Answer


def _answer(seconds: float, finished: bool, cost: float | None) -> Answer:
    if cost is None:
        return Answer("infeasible" if finished else "unknown", seconds)
    return Answer("optimal" if finished else "feasible", seconds, cost)


def highs(model: str, threads: int, limit: float) -> Answer:
    import highspy

    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", threads)
    solver.setOptionValue("mip_rel_gap", 0.0)
    if solver.readModel(model) == highspy.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read {model}")
    solver.setOptionValue("time_limit", limit)
    start = time.perf_counter()
    solver.run()
    seconds = time.perf_counter() - start
    proofs = (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kInfeasible)
    info = solver.getInfo()
    found = info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible
    cost = info.objective_function_value if found else None
    return _answer(seconds, solver.getModelStatus() in proofs, cost)


def cp_sat(model: str, threads: int, limit: float) -> Answer:
    from ortools.linear_solver.python import model_builder

    program = model_builder.Model()
    if not program.import_from_mps_file(model):
        sys.exit(f"OR-Tools cannot read {model}")
    solver = model_builder.Solver("sat")
    solver.set_time_limit_in_seconds(limit)
    # At its default level, one worker leaves most rows out of the relaxation and is far slower.
    solver.set_solver_specific_parameters(
        f"num_workers:{threads} linearization_level:2 absolute_gap_limit:1e-6"
    )
    start = time.perf_counter()
    status = solver.solve(program).name
    seconds = time.perf_counter() - start
    cost = solver.objective_value if status in ("OPTIMAL", "FEASIBLE") else None
    return _answer(seconds, status in ("OPTIMAL", "INFEASIBLE"), cost)


def scip(model: str, threads: int, limit: float) -> Answer:
    import pyscipopt

    solver = pyscipopt.Model()
    solver.hideOutput()
    solver.readProblem(model)
    solver.setParam("limits/time", limit)
    solver.setParam("parallel/maxnthreads", threads)
    start = time.perf_counter()
    if threads == 1:
        solver.optimize()
    else:
        solver.solveConcurrent()
    seconds = time.perf_counter() - start
    cost = solver.getObjVal() if solver.getNSols() > 0 else None
    return _answer(seconds, solver.getStatus() in ("optimal", "infeasible"), cost)


def convert(lp: str, mps: str) -> None:
    import highspy

    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    if highspy.HighsStatus.kError in (solver.readModel(lp), solver.writeModel(mps)):
        sys.exit(f"HiGHS cannot convert {lp}")


SOLVERS = {"highs": highs, "cp-sat": cp_sat, "scip": scip}
PACKAGES = {"highs": "highspy", "cp-sat": "ortools", "scip": "pyscipopt"}


def main(task: str, model: str, *rest: str) -> None:
    if task == "convert":
        convert(model, rest[0])
    else:
        answer = SOLVERS[task](model, int(rest[0]), float(rest[1]))
        print(json.dumps(dataclasses.asdict(answer)))


if __name__ == "__main__":
    main(*sys.argv[1:])

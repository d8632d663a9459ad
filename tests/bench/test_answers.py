"""The benchmark catches contradictions, and counts time-outs as it says."""

import pytest

from bench.answer import Answer, check_agreement
from bench.process import BenchmarkError


@pytest.mark.parametrize(
    "other", [Answer("optimal", 1, 10.1), Answer("feasible", 1, 9.9), Answer("infeasible", 1)]
)
def test_a_contradiction_fails_the_benchmark(other):
    with pytest.raises(BenchmarkError, match="some case"):
        check_agreement("some case", {"one": Answer("optimal", 1, 10), "other": other})


@pytest.mark.parametrize(
    "other", [Answer("optimal", 1, 10.000001), Answer("feasible", 1, 12), Answer("unknown", 1)]
)
def test_rounding_and_unproved_answers_refute_nothing(other):
    assert not other.refutes(Answer("optimal", 1, 10))
    assert not Answer("optimal", 1, 10).refutes(other)


def test_a_run_without_a_proof_counts_as_the_limit():
    assert Answer("feasible", 3, 10).counted_seconds(60) == 60
    assert Answer("infeasible", 3).counted_seconds(60) == 3

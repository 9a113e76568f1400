"""Every exercise of the book, over many seeds."""

import re

import pytest

from icewidgets.kit import in_units
from icewidgets.labs import chapter_keys, contents

EXERCISES = [exercise for key in chapter_keys() for exercise in contents(key).exercises.values()]
every_exercise = pytest.mark.parametrize("exercise", EXERCISES, ids=lambda exercise: exercise.key)
SEEDS = range(1, 101)


@every_exercise
def test_its_own_solution_passes_and_each_slip_is_recognised(exercise):
    for seed in SEEDS:
        problem = exercise.problem(seed)
        answer = problem.answer
        assert problem.working.result.value == pytest.approx(answer.value)
        assert problem.slips
        assert 0 < problem.tolerance <= 0.05
        for units in ("SI", "US"):
            assert problem.judge(answer.text(units), units).outcome == "right"
            for words, value in problem.slips.items():
                assert abs(value - answer.value) > 1.25 * problem.tolerance * abs(answer.value), (seed, words)
                verdict = problem.judge(answer.quantity(value).text(units, 4), units)
                assert (verdict.outcome, verdict.slip) == ("slip", words), seed


@every_exercise
def test_no_draw_leaves_the_range_of_its_model(exercise):
    # Outside `problem` a ValidityWarning is an error; slips that are meant to be out of range sit under `quietly`.
    questions = {exercise.make(exercise.draw(seed)).question for seed in SEEDS}
    assert len(questions) >= 15


@every_exercise
def test_it_reads_cleanly_in_both_systems(exercise):
    problem = exercise.problem(1)
    for units in ("SI", "US"):
        parts = [problem.question, problem.hint, *problem.slips]
        text = in_units(" ".join(parts), units) + re.sub(r"<[^>]*>", " ", problem.working.html(units))
        assert not re.search(r"\bnan\b|\ue000|SLOT|\\[a-zA-Z]|\$|\de[-+]\d", text)

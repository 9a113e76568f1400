import pytest

from tests import published


@pytest.mark.parametrize("topic", published.topics(), ids=lambda topic: topic.__name__.rpartition(".")[2])
def test_computed_values_meet_the_published_ones(topic):
    comparisons = topic.comparisons()
    assert comparisons
    assert all(comparison.rows for comparison in comparisons)
    assert {comparison.title: comparison.misses() for comparison in comparisons if comparison.misses()} == {}

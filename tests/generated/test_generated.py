"""A few trees' worth of generated questions. scripts/generated-questions asks as many as one has time for."""

import pytest
from trial import faults


@pytest.mark.parametrize("seed", range(4))
def test_answers_commands_and_paraphrases_are_right(tmp_path, seed):
    assert list(faults(tmp_path, seed, questions=100)) == []

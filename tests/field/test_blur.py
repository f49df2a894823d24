"""Blurring and enlarging a grid."""

import numpy as np
import pytest

from lvgame.field.blur import BothSides, averaging, centres


@pytest.mark.parametrize("reach", [0.004, 0.03, 2])
@pytest.mark.parametrize("shape", [(50, 131), (3, 7, 64)])
def test_leaving_out_the_zeros_changes_no_product(shape, reach):
    planes = np.random.default_rng(1).random(shape, np.float32)
    down, across = (
        averaging(centres(points, 1), centres(cells, 1), max(reach, 0.5 / cells))
        for points, cells in zip((77, 100), shape[-2:], strict=True)
    )
    across[:30] = 0  # a margin, wider than a block
    expected = np.einsum("ir,...rc,jc->...ij", down, planes, across, dtype=float, optimize=True)
    np.testing.assert_allclose(BothSides(down, across)(planes), expected, atol=1e-5)

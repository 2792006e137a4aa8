import pytest

from tests.matching.engines import BACK_ENDS, ENGINES


@pytest.fixture(params=list(ENGINES))
def engine(request):
    return request.param


@pytest.fixture(params=BACK_ENDS)
def back_end(request):
    return request.param

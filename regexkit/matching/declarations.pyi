"""What type checkers see: the types of `re`, and what regexkit adds to them."""

import re
from typing import AnyStr

class Pattern(re.Pattern[AnyStr]):  # type: ignore[misc]
    @property
    def is_linear(self) -> bool: ...

def compile(pattern: AnyStr | re.Pattern[AnyStr], flags: int = 0) -> Pattern[AnyStr]: ...

"""Rules like those of secret scanners, and code with some secrets in it. All are made up."""

import random
import string

from speed import documents

_ALPHANUMERIC = string.ascii_letters + string.digits
_HEX = "0123456789abcdef"

# A rule and a secret for it. Most scanners' rules are a token's prefix, or a vendor's name and then
# an assignment; a few look around.
_PREFIXED = r"\b{prefix}_[A-Za-z0-9]{{36}}\b", "{prefix}_{token}"
_OPEN_ENDED = r"{prefix}-[A-Za-z0-9_-]{{20,}}", "{prefix}-{token}"
_ASSIGNED = (
    r"""(?i){vendor}[\w.-]{{0,20}}\s{{0,3}}[:=]\s{{0,3}}["']?([a-f0-9]{{32}})\b""",
    '{vendor}_key = "{digits}"',
)
_URL = (
    r"https://{vendor}\.example/hooks/([a-f0-9]{{32}})",
    "https://{vendor}.example/hooks/{digits}",
)
_BEHIND = r"(?<={vendor}_secret=)\S{{8,}}", "{vendor}_secret={token}"
_AHEAD = r"(?<![A-Za-z0-9]){prefix}\.(?=\w*\d)\w{{36}}", "{prefix}.7{token}"
_BLOCK = r"(?s)-----BEGIN {vendor}-----.*?-----END", "-----BEGIN {vendor}-----\n{token}\n-----END"
_SHAPES = [_PREFIXED] * 7 + [_OPEN_ENDED] * 3 + [_ASSIGNED] * 6 + [_URL, _BEHIND, _AHEAD, _BLOCK]


def rules_and_secrets(count: int) -> tuple[list[str], list[str]]:
    chance = random.Random(0)
    rules, secrets = [], []
    for number, vendor in enumerate(chance.sample(documents.words(), count)):
        rule, secret = _SHAPES[number % len(_SHAPES)]
        fields = {
            "vendor": vendor,
            "prefix": "".join(chance.choices(string.ascii_lowercase, k=chance.randint(2, 4))),
            "token": "".join(chance.choices(_ALPHANUMERIC, k=36)),
            "digits": "".join(chance.choices(_HEX, k=32)),
        }
        rules.append(rule.format(**fields))
        secrets.append(secret.format(**fields))
    return rules, secrets


def code_with(secrets: list[str], size: int) -> str:
    """About one secret in 10 KB."""

    def piece(chance: random.Random) -> str:
        leak = f"# {chance.choice(secrets)}\n" if chance.random() < 0.05 else ""
        return leak + documents.python_source(chance)

    return documents.document(piece, size)

"""The rewrites that the audit offers."""

from regexkit import audit


def test_a_finding_has_its_rewrite():
    assert audit(r"\s+$").rewrite == r"(?<!\s)\s+$"
    assert audit(r"\s+").rewrite is None

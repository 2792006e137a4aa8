"""An audit as text, JSON or SARIF."""

"""An audit as text, JSON, SARIF or the annotations of GitHub Actions."""

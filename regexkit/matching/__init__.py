"""Matching: Python analyses a pattern and plans; the native or the Python engine scans."""

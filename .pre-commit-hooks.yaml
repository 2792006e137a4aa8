- id: regexkit-audit
  name: regexkit audit
  description: Find the patterns that can make re hang
  entry: regexkit audit
  language: python
  types_or: [python, jupyter]
  require_serial: true

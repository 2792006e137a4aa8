"""The web page of `regexkit explain`: `building` fills in the template beside it."""

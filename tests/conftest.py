from hypothesis import HealthCheck, settings

# Seeded, and without deadlines: a test must not pass or fail by chance or by the machine's load.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

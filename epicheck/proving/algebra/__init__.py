"""Signs and inequalities in positive symbols: exact certificates, seeded samples, and z3."""

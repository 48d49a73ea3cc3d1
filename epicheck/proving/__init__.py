"""Certificates and counterexamples for statements about all positive parameters."""

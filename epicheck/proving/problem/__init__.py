"""What a prover is asked, and what it may assume."""

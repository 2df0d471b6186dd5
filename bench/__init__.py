"""Benchmarks of outer-rac beside its peers. Start them with bench/run."""

"""`python -m softran` is the `softran` command."""

from softran.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())

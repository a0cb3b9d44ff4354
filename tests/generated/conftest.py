"""Lets the test import the generator, which a script uses too."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))

"""`python -m wavelane`."""

import sys

from wavelane.cli import main

if __name__ == "__main__":
    sys.exit(main())

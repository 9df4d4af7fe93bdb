"""`python -m pinchwise`."""

import sys

from pinchwise.cli.main import main

if __name__ == "__main__":
    sys.exit(main())

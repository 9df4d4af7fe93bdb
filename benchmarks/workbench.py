"""Times an edit in the workbench, in a real browser: python benchmarks/workbench.py [CASE ...]"""

import statistics
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.browser import browser_page
from support.serving import served

# From the slider's move to the first frame that is drawn with the new figures.
TIMED_MOVE = """(value) => new Promise((done) => {
  const start = performance.now(), slider = document.querySelector("#dt-min");
  const end = () => done(performance.now() - start);
  const drawn = () => requestAnimationFrame(() => setTimeout(end));
  document.addEventListener("draft", drawn, { once: true });
  slider.value = value;
  slider.dispatchEvent(new Event("input"));
})"""


def main() -> None:
    print("| Case | Median, ms | Slowest of 20, ms |\n|---|---:|---:|")
    for name in sys.argv[1:] or ("aromatics-plant", "fcc-unit", "dairy-site"):
        with served(name) as address, browser_page() as page:
            page.goto(address)
            page.wait_for_selector("#live .tile")
            page.wait_for_timeout(3000)  # until the worker has started
            times = [page.evaluate(TIMED_MOVE, 1 + step / 2) for step in range(20)]
        print(f"| {name} | {statistics.median(times):.0f} | {max(times):.0f} |", flush=True)


if __name__ == "__main__":
    main()

"""`python -m benchmarks.stages PROJECT`: where the time of one check goes, from a cold process."""

import gc
import sys
import time
from collections import Counter
from itertools import pairwise

from sidesway import progress


def main(project: str) -> None:
    gc.disable()
    marks = [("Importing libraries", time.perf_counter())]
    from sidesway import check

    marks.append(("Reading the project and the rules", time.perf_counter()))
    with progress.reported_to(lambda stage: marks.append((stage.partition(":")[0], time.perf_counter()))):
        check(project)
    seconds: Counter[str] = Counter()
    for (stage, start), (_, end) in pairwise([*marks, ("", time.perf_counter())]):
        seconds[stage] += end - start
    print("| Stage | Time | Share |\n|---|---|---|")
    for stage, own in seconds.items():
        print(f"| {stage} | {own:.2f} s | {own / seconds.total():.0%} |")


if __name__ == "__main__":
    main(sys.argv[1])

"""Prints the table of docs/performance.md. scripts/benchmark runs it. Linux only."""

import hashlib
import os
import shlex
import statistics
import subprocess
import sys
import time
from pathlib import Path

import editor

EDITS = 10_000


def seconds(command: list[str | Path], runs: int) -> float:
    """The median time of a whole process."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        quiet = subprocess.DEVNULL
        done = subprocess.run(command, stdout=quiet, stderr=quiet, check=False)
        times.append(time.perf_counter() - start)
        assert done.returncode in (0, 1), f"{command} failed"
    return statistics.median(times)


def streamed(
    command: list[str | Path], corpus: Path, copies: int
) -> tuple[float, float]:
    """The seconds and the peak megabytes of a command that reads copies of a corpus."""
    source = subprocess.Popen(["cat", *[corpus] * copies], stdout=subprocess.PIPE)
    start = time.perf_counter()
    process = subprocess.Popen(
        [*command, "-"],
        stdin=source.stdout,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    usage = os.wait4(process.pid, 0)[2]
    source.wait()
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def parallel_agrees(binary: Path, corpus: Path) -> bool:
    ikari, file = shlex.quote(str(binary)), shlex.quote(str(corpus))
    split = f"parallel --pipe --keep-order --recend '\\n\\n' --block 5M {ikari} rewrite - <{file}"
    outputs = (
        subprocess.run(command, shell=True, capture_output=True, check=True).stdout
        for command in (f"{ikari} rewrite {file}", split)
    )
    return len({hashlib.sha256(output).digest() for output in outputs}) == 1


def row(what: str, figure: str) -> None:
    print(f"| {what} | {figure} |", flush=True)


def command_line(binary: Path, small: Path, large: Path) -> None:
    peers = Path(sys.executable).parent
    analyze: list[str | Path] = [binary, "analyze", "--format", "jsonl"]
    # First, since a child's peak memory counts that of this process when it was forked.
    for name in ("analyze", "check", "rewrite"):
        command = analyze if name == "analyze" else [binary, name]
        (short, _), (long, peak) = (streamed(command, large, n) for n in (1, 10))
        row(
            f"`ikari {name}`, streaming 43 MB and 430 MB",
            f"{short:.2f} s and {long:.1f} s, in {peak:.0f} MB",
        )

    example = Path(__file__).parent.parent / "examples/cake.conllu"
    row(
        "`ikari analyze`, one sentence",
        f"{seconds([*analyze, example], 21) * 1000:.0f} ms",
    )
    ours = seconds([binary, "check", small], 21)
    theirs = seconds([peers / "udvalidate", "--lang", "ud", "--level", "3", small], 3)
    row(
        "`ikari check` against `udvalidate --level 3`, 3 MB",
        f"{ours * 1000:.1f} ms against {theirs:.2f} s: {theirs / ours:.0f} times faster",
    )
    ours = seconds([*analyze, large], 5)
    theirs = seconds([peers / "udapy", "-q", "read.Conllu", f"files={large}"], 3)
    row(
        "`ikari analyze --format jsonl` against Udapi only reading, 43 MB",
        f"{ours:.2f} s against {theirs:.2f} s: {theirs / ours:.1f} times faster",
    )
    row(
        "`ikari rewrite` split by GNU parallel",
        "the same output" if parallel_agrees(binary, large) else "DIFFERENT output",
    )


def server(binary: Path, small: Path, large: Path) -> None:
    few, many = (editor.measure(binary, corpus, EDITS) for corpus in (small, large))
    size = large.stat().st_size / 1e6
    row(
        "An edit, then a hover, 43 MB",
        f"median {many.hover_median * 1000:.2f} ms, 99th percentile {many.hover_99th * 1000:.2f} ms; median {few.hover_median * 1000:.2f} ms at 3 MB",
    )
    row(
        "An edit to its published diagnostics, 43 MB",
        f"median {many.published_median * 1000:.0f} ms, worst {many.published_worst * 1000:.0f} ms",
    )
    row(
        "Opening 43 MB",
        f"first hover {many.first_hover:.2f} s, all diagnostics {many.all_diagnostics:.2f} s, with {many.progress_reports} reports of progress",
    )
    row(
        "Server memory, 43 MB",
        f"{many.open_megabytes:.0f} MB open ({many.open_megabytes / size:.1f} times the file), {many.edited_megabytes:.0f} MB after {EDITS:,} edits, {many.closed_megabytes:.0f} MB closed",
    )


def main() -> None:
    binary, small, large = (Path(argument).resolve() for argument in sys.argv[1:])
    print("| What | Measured |\n| --- | --- |")
    command_line(binary, small, large)
    server(binary, small, large)


if __name__ == "__main__":
    main()

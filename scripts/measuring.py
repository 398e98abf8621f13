"""What scripts/bench and scripts/paper-experiments share."""
import collections
import csv
import dataclasses
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLI = Path(os.environ.get("EVENSIDES_CLI", ROOT / "build/release/bin/evensides-cli"))


@dataclasses.dataclass
class Measurement:
    status: int
    output: str
    errors: str
    seconds: float
    megabytes: float


def build_release() -> None:
    """Installs and builds what is needed, unless EVENSIDES_CLI names a program."""
    commands = [["scripts/install-deps", "build", "bench"]]
    if "EVENSIDES_CLI" not in os.environ:
        commands += [["cmake", "--preset", "release"], ["cmake", "--build", "--preset", "release", "-j", str(os.cpu_count())]]
    for command in commands:
        subprocess.run(command, cwd=ROOT, check=True, stdout=sys.stderr)


def measure(command: list, kill_after: float = 3600) -> Measurement:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.monotonic()
        process = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        killer = threading.Timer(kill_after, process.kill)
        killer.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - start
        killer.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        return Measurement(process.returncode, output.read(), errors.read(), seconds, usage.ru_maxrss / 1024)


def cli_json(*arguments) -> tuple[Measurement, dict]:
    run = measure([CLI, *arguments, "--json"])
    if run.status:
        sys.exit(f"evensides-cli {' '.join(map(str, arguments))}: {run.errors}")
    return run, json.loads(run.output)


def write_table(path: Path, rows: list[list]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


def write_roster(path: Path, players: int, skills: int, seed: int, links: int = 0) -> Path:
    """Ratings from 0 to 10 that share a talent, and so many requests per player, to anyone."""
    generator = random.Random(seed)
    rows = [["Name", *(f"Skill {skill + 1}" for skill in range(skills)), *(["Requests"] if links else [])]]
    for player in range(players):
        talent = generator.gauss(0, 1)
        ratings = [round(min(10, max(0, 5.5 + talent + generator.gauss(0, 1.3))), 2) for _ in range(skills)]
        friends = [f"Player {(player + step) % players + 1}" for step in generator.sample(range(1, players), links)]
        rows.append([f"Player {player + 1}", *ratings, *(["; ".join(friends)] if links else [])])
    return write_table(path, rows)


def skill_gap(ratings: list[list[float | None]], teams: list[int]) -> float:
    """The mean over the skills of (highest team average - lowest) / standard deviation. Blanks are left out."""
    gaps = []
    for column in zip(*ratings):
        by_team = collections.defaultdict(list)
        for rating, team in zip(column, teams, strict=True):
            if rating is not None:
                by_team[team].append(rating)
        means = [statistics.fmean(team) for team in by_team.values()]
        deviation = statistics.pstdev(rating for team in by_team.values() for rating in team)
        gaps.append((max(means) - min(means)) / deviation if deviation else 0)
    return statistics.fmean(gaps)


def print_row(*cells, header: bool = False) -> None:
    """A row of a Markdown table."""
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
    if header:
        print("|---" * len(cells) + "|")

#!/usr/bin/env python3
"""Fits the gtao presets again, and remakes the measured tables of docs/benchmarks.md and the README.

It fits on benchmarks/fit-views.json and scores on the other lists there. Without the models that those name, it
uses the built-in scenes alone. The tables hold times, so run it on an idle machine.
"""

import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PRESETS_HEADER = ROOT / "src/settings/fitted_presets.h"
WORK = ROOT / "build/refit"
FITTED = ["fast", "balanced", "high", "ultra"]
BASELINE = "learnopengl"
OTHERS = [BASELINE, "classic", "linkoping", "lund", "crytek", "quilez", "angle", "hbao", "sao"]
RELATIVE_TIME = f"time, `{BASELINE}` = 1"
FIT_RAYS = 64  # their noise adds the same to every try's error
SSIM_WEIGHT = 1
TIMED_RUNS = 3

Json = dict[str, Any]
Rows = dict[str, Json]


@dataclass
class Views:
    name: str
    views: list[Json]

    def first(self) -> "Views":
        return Views(self.views[0]["name"], self.views[:1])


def replace_file(path: Path, text: str) -> None:
    temporary = path.with_name(path.name + ".tmp")
    temporary.write_text(text, encoding="utf-8")
    temporary.replace(path)


def load_views(name: str, scenes: Path) -> tuple[Views, bool]:
    """The views of a list whose models are at hand, and whether that is all of them."""
    listed: list[Json] = json.loads((ROOT / f"benchmarks/{name}-views.json").read_text(encoding="utf-8"))
    found = []
    for view in listed:
        if view["scene"].startswith("scenes/"):
            model = scenes.resolve() / view["scene"].removeprefix("scenes/")
            if not model.is_file():
                continue
            view = view | {"scene": str(model)}
        found.append(view)
    return Views(name, found), len(found) == len(listed)


@dataclass
class Lab:
    """Runs the program, which scripts/run.sh first brings up to date."""

    references: Path

    def run(self, command: str, views: Views, *flags: str) -> str:
        views_file = WORK / f"{views.name}.json"
        replace_file(views_file, json.dumps(views.views))
        words = [command, "--views", str(views_file), "--reference-cache", str(self.references), *flags]
        return subprocess.run([ROOT / "scripts/run.sh", *words], check=True, stdout=subprocess.PIPE, text=True).stdout

    def bench(self, views: Views, presets: list[str], *flags: str, frames: int = 1) -> Json:
        vary = "preset=" + ",".join(presets)
        result: Json = json.loads(self.run("bench", views, "--json", "--frames", str(frames), "--vary", vary, *flags))
        return result

    def rows(self, views: Views, presets: list[str], *flags: str, frames: int = 1) -> Rows:
        return {row["settings"]["preset"]: row for row in self.bench(views, presets, *flags, frames=frames)["rows"]}


def refit(lab: Lab, views: Views, preset: str, seconds: float) -> None:
    """Replaces the numbers in the preset's fitted string. The options that it does not name stay."""
    header = PRESETS_HEADER.read_text(encoding="utf-8")
    found = re.search(rf"k{preset.capitalize()}Fitted =\s*((?:\"[^\"]*\"\s*)+);", header)
    if not found:
        sys.exit(f"{PRESETS_HEADER}: no fitted constants for {preset}")
    names = re.findall(r"([a-z-]+)=", found[1])
    searched = ["power", "intensity", "radius-scale", "bias-ratio", "blur-size", "blur-tolerance", "blur-sharpness"]
    for shader in [ROOT / "shaders/methods/gtao.glsl", *(ROOT / "shaders/methods/gtao").glob("*.glsl")]:
        uniforms = re.findall(r"^uniform (?:float|int) (\w+);", shader.read_text(encoding="utf-8"), re.M)
        searched += [name.replace("_", "-") for name in uniforms]
    kept = ",".join(name for name in searched if name not in names)

    output = WORK / f"{preset}-fitted.json"
    print(lab.run("tune", views, "--preset", preset, "--reference-rays", str(FIT_RAYS), "--keep", kept,
                  "--ssim-weight", str(SSIM_WEIGHT), "--max-seconds", str(seconds), "-o", str(output)))
    fitted = json.loads(output.read_text(encoding="utf-8"))
    lines = textwrap.wrap(" ".join(f"{name}={fitted[name]:.3g}" for name in names), 100, break_on_hyphens=False)
    strings = '"' + ' "\n    "'.join(lines) + '"'
    replace_file(PRESETS_HEADER, header[:found.start(1)] + strings + header[found.end(1):])


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = ["| " + " | ".join(cells) + " |" for cells in [head, *rows]]
    return "\n".join([lines[0], "|" + "---|" * len(head), *lines[1:]])


def put_in(page: str, name: str, text: str) -> None:
    """Replaces what lies between a page's two comments of that name."""
    path = ROOT / page
    before, start, rest = path.read_text(encoding="utf-8").partition(f"<!-- refit: {name} -->\n")
    _, end, after = rest.partition("<!-- end -->")
    if not end:
        sys.exit(f"{path}: no place for the table '{name}'")
    replace_file(path, f"{before}{start}{text}\n{end}{after}")


def scores(row: Json) -> str:
    return f"{row['rmse']:.3f} / {row['ssim']:.3f}"


def time_text(milliseconds: float) -> str:
    """Three significant digits, as the program prints times."""
    return f"{milliseconds:.0f}" if milliseconds >= 99.95 else f"{milliseconds:#.3g}"


def time_columns(lab: Lab, view: Views, presets: list[str]) -> tuple[dict[str, dict[str, str]], Rows]:
    """Each is the median of a few runs, and each ratio is taken within its run."""
    runs = [lab.rows(view, presets, "--reference-rays", "0", frames=5) for _ in range(TIMED_RUNS)]
    milliseconds = {preset: statistics.median(rows[preset]["ao_ms"] for rows in runs) for preset in presets}
    ratios = {preset: statistics.median(rows[preset]["ao_ms"] / rows[BASELINE]["ao_ms"] for rows in runs)
              for preset in presets}
    return {"AO ms": {preset: time_text(value) for preset, value in milliseconds.items()},
            RELATIVE_TIME: {preset: f"{value:.2f}" for preset, value in ratios.items()}}, runs[0]


def remake_preset_tables(lab: Lab, lists: list[Views]) -> None:
    presets = OTHERS + FITTED
    timed, moved = lists[0].first(), lists[-1].first()
    times, timed_rows = time_columns(lab, timed, presets)
    scored = {views.name: lab.rows(views, presets) for views in lists}
    motion = lab.bench(moved, presets, "--motion", "--reference-rays", "0")
    flicker = {row["settings"]["preset"]: row["flicker"] for row in motion["rows"]}
    score_head = [f"{name} RMSE / SSIM" for name in scored]

    caption = (f"On {motion['renderer']} with {os.cpu_count()} cores. "
               f"Times are on {timed.name}, flicker on {moved.name}.")
    put_in("docs/benchmarks.md", "presets", caption + "\n\n" + table(
        ["preset", *times, "depth reads a pixel", *score_head, "flicker"],
        [[f"`{preset}`", *(column[preset] for column in times.values()), f"{timed_rows[preset]['depth_reads']:.3g}",
          *(scores(rows[preset]) for rows in scored.values()), f"{flicker[preset]:.3f}"] for preset in presets]))
    put_in("docs/benchmarks.md", "views", table(
        ["view", "list", *(f"`{preset}`" for preset in FITTED)],
        [[view["name"], views.name, *(scores(scored[views.name][preset]["views"][i]) for preset in FITTED)]
         for views in lists for i, view in enumerate(views.views)]))
    put_in("README.md", "headline", table(
        ["preset", RELATIVE_TIME, *score_head],
        [[f"`{preset}`", times[RELATIVE_TIME][preset], *(scores(rows[preset]) for rows in scored.values())]
         for preset in [BASELINE, "classic", "hbao", *FITTED]]))


def remake_motion_table(lab: Lab, view: Views) -> None:
    presets = ["classic", "fast", "balanced", "high"]
    alone = lab.rows(view, presets, "--motion")
    reused = lab.rows(view, presets, "--motion", "--temporal", frames=5)
    bent = lab.rows(view, presets, "--bent-normals")
    put_in("docs/benchmarks.md", "motion", f"On {view.name}.\n\n" + table(
        ["preset", "flicker", "with `--temporal`", "moving RMSE", "with `--temporal`", "that pass, ms",
         "bent normal's error", "surface normal's"],
        [[f"`{preset}`",
          *(f"{rows[preset][key]:.4f}" for key in ("flicker", "moving_rmse") for rows in (alone, reused)),
          time_text(reused[preset]["passes_ms"]["temporal"]),
          *(f"{bent[preset][key]:.1f}°" for key in ("bent_degrees", "normal_degrees"))] for preset in presets]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scenes", type=Path, default=os.environ.get("SSAO_LAB_SCENES", ROOT / "benchmarks/scenes"),
                        help="the folder of models; by default $SSAO_LAB_SCENES")
    parser.add_argument("--fit", nargs="*", choices=FITTED, default=FITTED, help="the presets to fit; by default all")
    parser.add_argument("--seconds", type=float, default=600, help="of search for each preset; by default 600")
    parser.add_argument("--no-tables", action="store_true", help="only fit")
    parser.add_argument("--reference-cache", type=Path, default=WORK / "references")
    arguments = parser.parse_args()

    WORK.mkdir(parents=True, exist_ok=True)
    lab = Lab(arguments.reference_cache)
    loaded = [load_views(name, arguments.scenes) for name in ("fit", "plain", "opening", "hard")]
    fit, *lists = (views for views, _ in loaded)
    if not all(is_whole for _, is_whole in loaded):
        print(f"{arguments.scenes}: models are missing, so only the built-in scenes are used", file=sys.stderr)
        fit.views = [view for view in fit.views if not Path(view["scene"]).is_absolute()]
        lists = [load_views("built-in", arguments.scenes)[0]]

    for preset in arguments.fit:
        refit(lab, fit, preset, arguments.seconds)
    if not arguments.no_tables:
        remake_preset_tables(lab, lists)
        remake_motion_table(lab, lists[-1].first())


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as failure:  # the program has said why
        sys.exit(failure.returncode)
    except OSError as error:
        sys.exit(f"{error.filename}: {error.strerror}")

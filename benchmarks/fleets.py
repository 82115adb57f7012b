"""Mixed fleets beside PyVRP alone, Kim's days with their hours and lunch, and two towns with their own trucks."""

from __future__ import annotations

import csv
import tempfile
from pathlib import Path
from statistics import fmean
from typing import Any

import numpy as np

from . import council, data
from .measure import Bench, table

_SEMARANG = {"DEPOT": "110.425,-7.0612 [EPSG:4326]", "TIPS": "110.3565,-7.0232 [EPSG:4326]", "SHIFT": 420}
_TAIPEI_DISTRICT = "大同區"
_TAIPEI = {"DEPOT": "121.5135,25.0765 [EPSG:4326]", "TIPS": "121.4985,25.1075 [EPSG:4326]", "START": "15:30"}


def against_pyvrp(bench: Bench) -> None:
    """Each truck makes one trip, as these cases ask."""
    overs = {}
    for row in data.table("routes/fleets/best_known.csv")[:: 9 if bench.quick else 1]:
        name, prices = f"{row['set']}/{row['case']}", 100 if row["set"] == "HFVRP" else 1
        given = {"file": str(data.path(f"routes/fleets/{name}.vrp")), "limit": bench.limit}
        ours, alone = (
            bench.run(f"{name} {alone}".replace("/", " "), "fleet", {**given, "alone": alone})
            for alone in (False, True)
        )
        bench.check(not ours["left_out"], f"{name} leaves stops out")
        overs[name] = [found["cost"] / prices / float(row["cost"]) - 1 for found in (ours, alone)]
    overs["Mean"] = list(map(fmean, zip(*overs.values())))
    rows = [[name, *(f"{over:.2%}" for over in own)] for name, own in overs.items()]
    table(f"Mixed fleets over the best known, {bench.limit:g} s limit", ["Case", "Dropsite", "PyVRP alone"], rows)


def kim(bench: Bench) -> None:
    """With the trucks of the best known routes, and without the limits on a day's load and stops."""
    rows, overs = [], []
    for row in data.table("routes/kim/best_known.csv")[: 2 if bench.quick else None]:
        source = "markov2016" if row["markov2016_miles"] else "benjamin2011"
        known, trucks = float(row[f"{source}_miles"]), int(row[f"{source}_trucks"])
        settings, arrays, mph = _kim_day(row["case"], trucks)
        found = bench.run(f"kim {row['case']}", "routing", {**settings, "limit": bench.limit}, **arrays)
        bench.check(not found["left_out"], f"Kim's {row['case']} leaves stops out")
        overs.append((miles := found["driving"] * mph / 60) / known - 1)
        rows.append([row["stops"], trucks, f"{known:,.1f}", f"{miles:,.1f}", f"{overs[-1]:.2%}"])
    head = ["Stops", "Trucks", "Best known miles", "Dropsite", "Over"]
    table(f"Kim's days, {bench.limit:g} s limit", head, rows, f"Mean {fmean(overs):.2%}.")


def _kim_day(case: str, trucks: int) -> tuple[dict[str, object], dict[str, Any], float]:
    lines = data.path(f"routes/kim/{case}_stop.txt").read_text().splitlines()
    capacity, _, _, lunch_s, mph = (float(line.split()[0]) for line in lines[:5])
    rows = np.array([line.split()[:8] for line in lines[6:] if line.strip()], float)
    rows[:, 3:5], rows[:, 5] = rows[:, 3:5] // 100 * 60 + rows[:, 3:5] % 100, rows[:, 5] / 60
    stops, depot, tips = (rows[rows[:, 7] == kind] for kind in (1, 0, 2))
    xy = np.concatenate([stops, depot, tips])[:, 1:3]
    arrays = dict(zip(("earliest", "latest", "stop_time", "load"), stops[:, 3:7].T))
    arrays["minutes"] = np.abs(xy[:, None] - xy).sum(axis=2) / 5280 / mph * 60
    settings: dict[str, object] = {
        "fleet": {"trucks": trucks, "break_time": lunch_s / 60, "break_times": [11 * 60, 12 * 60]},
        "types": [{"capacity": capacity, "start": depot[0, 3], "shift": depot[0, 4] - depot[0, 3]}],
        "tips": [dict(zip(("opens", "closes", "minutes"), tip)) for tip in tips[:, 3:6].tolist()],
    }
    return settings, arrays, mph


def own_trucks(bench: Bench) -> None:
    """By straight line. Semarang's minutes at a stop are invented, and so are Taipei's depot and tip."""
    with tempfile.TemporaryDirectory() as folder:
        given = {"TIME_LIMIT": bench.limit, "ROUTES": f"{folder}/routes.gpkg"}
        types = "type,count,kg,m3,hauls | skip truck,18,,6,yes | dump truck,5,,8,no"
        stops = {"STOPS": str(data.path("routes/semarang/koordinat_tps_2.xlsx")), "VOLUME": "Volume (m³)"}
        semarang = council.tool(
            bench, "Semarang", "collectionroutes", **given, **_SEMARANG, **stops, TRUCK_TYPES=types, STOP_TIME=15
        )
        bench.check(not semarang["UNSERVED"], "Semarang has stations left out")
        today = {"STOPS": _taipei(Path(folder, "taipei.csv")), "TODAY_TRUCK": "truck", "TODAY_ORDER": "time"}
        taipei = council.tool(bench, "Taipei", "collectionroutes", **given, **_TAIPEI, **today, STOP_TIME="minutes")
    rows = [
        [name, found[trucks], f"{found[time] / 60:.1f}", f"{found[length] / 1000:,.0f}"]
        for name, found, trucks, time, length in (
            ("Semarang", semarang, "TRUCKS_USED", "TOTAL_TIME", "TOTAL_LENGTH"),
            ("Datong in Taipei, today", taipei, "TODAY_TRUCKS", "TODAY_TIME", "TODAY_LENGTH"),
            ("Datong in Taipei, new", taipei, "TRUCKS_USED", "TOTAL_TIME", "TOTAL_LENGTH"),
        )
    ]
    table(f"Towns with their own trucks, {bench.limit:g} s limit", ["Routes", "Trucks", "Hours", "km"], rows)


def _taipei(path: Path) -> str:
    """One district's stops. Each keeps today's minutes, and its time to within half an hour."""
    with data.path("municipal/taipei_garbage_truck_stops.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["行政區"] == _TAIPEI_DISTRICT]
    with path.open("w", newline="", encoding="utf-8") as file:
        (writer := csv.writer(file)).writerow(["name", "truck", "time", "minutes", "earliest", "latest", "lon", "lat"])
        for row in rows:
            comes, leaves = (int(row[key]) // 100 * 60 + int(row[key]) % 100 for key in ("抵達時間", "離開時間"))
            hours = ("{:02}:{:02}".format(*divmod(comes + more, 60)) for more in (-30, 30))
            writer.writerow([row["地點"], row["車號"], comes, max(leaves - comes, 1), *hours, row["經度"], row["緯度"]])
    return str(path)

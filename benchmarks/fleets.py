"""Mixed fleets beside PyVRP alone, Kim's days with their hours and lunch, and two towns with their own trucks."""

from __future__ import annotations

import csv
import tempfile
from pathlib import Path
from statistics import fmean
from typing import Any

import numpy as np

from . import data
from .measure import Bench, heading, remark, row
from .routes import print_beside_pyvrp

_SEMARANG = {"DEPOT": "110.425,-7.0612 [EPSG:4326]", "TIPS": "110.3565,-7.0232 [EPSG:4326]", "SHIFT": 420}
_TAIPEI_DISTRICT = "大同區"
_TAIPEI = {"DEPOT": "121.5135,25.0765 [EPSG:4326]", "TIPS": "121.4985,25.1075 [EPSG:4326]", "START": "15:30"}


def against_pyvrp(bench: Bench) -> None:
    """Each truck makes one trip, as these cases ask."""
    overs = {}
    for case in data.table("routes/fleets/best_known.csv")[:: 9 if bench.quick else 1]:
        name, prices = f"{case['set']}/{case['case']}", 100 if case["set"] == "HFVRP" else 1
        given = {"file": str(data.path(f"routes/fleets/{name}.vrp")), "limit": bench.limit}
        ours, alone = (bench.run(f"{name} {alone}", "fleet", {**given, "alone": alone}) for alone in (False, True))
        bench.check(not ours["left_out"], f"{name} leaves stops out")
        overs[name] = [answer["cost"] / prices / float(case["cost"]) - 1 for answer in (ours, alone)]
    print_beside_pyvrp(f"Mixed fleets over the best known, {bench.limit:g} s limit", overs)


def kim(bench: Bench) -> None:
    """With the trucks of the best known routes, and without the limits on a day's load and stops."""
    heading(f"Kim's days, {bench.limit:g} s limit", "Stops", "Trucks", "Best known miles", "Dropsite", "Over")
    overs = []
    for day in data.table("routes/kim/best_known.csv")[: 2 if bench.quick else None]:
        source = "markov2016" if day["markov2016_miles"] else "benjamin2011"
        known, trucks = float(day[f"{source}_miles"]), int(day[f"{source}_trucks"])
        settings, arrays, mph = _kim_day(day["case"], trucks)
        plan = bench.run(f"kim {day['case']}", "routing", {**settings, "limit": bench.limit}, **arrays)
        bench.check(not plan["left_out"], f"Kim's {day['case']} leaves stops out")
        overs.append((miles := plan["driving"] * mph / 60) / known - 1)
        row(day["stops"], trucks, f"{known:,.1f}", f"{miles:,.1f}", f"{overs[-1]:.2%}")
    remark(f"Mean {fmean(overs):.2%}.")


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
        stops = {"STOPS": str(data.path("routes/semarang/koordinat_tps_2.xlsx")), "VOLUME": "Volume (m³)"}
        trucks = {"TRUCK_TYPES": "type,count,kg,m3,hauls | skip truck,18,,6,yes | dump truck,5,,8,no"}
        semarang = bench.tool("Semarang", "collectionroutes", **given, **_SEMARANG, **stops, **trucks, STOP_TIME=15)
        bench.check(not semarang["UNSERVED"], "Semarang has stations left out")
        today = {"STOPS": _taipei(Path(folder, "taipei.csv")), "TODAY_TRUCK": "truck", "TODAY_ORDER": "time"}
        taipei = bench.tool("Taipei", "collectionroutes", **given, **_TAIPEI, **today, STOP_TIME="minutes")
    heading(f"Towns with their own trucks, {bench.limit:g} s limit", "Routes", "Trucks", "Hours", "km")
    for name, answer, used, time, length in (
        ("Semarang", semarang, "TRUCKS_USED", "TOTAL_TIME", "TOTAL_LENGTH"),
        ("Datong in Taipei, today", taipei, "TODAY_TRUCKS", "TODAY_TIME", "TODAY_LENGTH"),
        ("Datong in Taipei, new", taipei, "TRUCKS_USED", "TOTAL_TIME", "TOTAL_LENGTH"),
    ):
        row(name, answer[used], f"{answer[time] / 60:.1f}", f"{answer[length] / 1000:,.0f}")


def _taipei(path: Path) -> str:
    """One district's stops. Each keeps today's minutes, and its time to within half an hour."""
    with data.path("municipal/taipei_garbage_truck_stops.csv").open(encoding="utf-8-sig") as file:
        stops = [stop for stop in csv.DictReader(file) if stop["行政區"] == _TAIPEI_DISTRICT]
    with path.open("w", newline="", encoding="utf-8") as file:
        (writer := csv.writer(file)).writerow(["name", "truck", "time", "minutes", "earliest", "latest", "lon", "lat"])
        for stop in stops:
            comes, leaves = (int(stop[key]) // 100 * 60 + int(stop[key]) % 100 for key in ("抵達時間", "離開時間"))
            hours = ("{:02}:{:02}".format(*divmod(comes + more, 60)) for more in (-30, 30))
            minutes = max(leaves - comes, 1)
            writer.writerow([stop["地點"], stop["車號"], comes, minutes, *hours, stop["經度"], stop["緯度"]])
    return str(path)

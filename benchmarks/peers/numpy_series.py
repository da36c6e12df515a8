"""The arithmetic of SunshineSeries in vectorised NumPy, on the same simulated sunshine.

usage: numpy_series.py STATIONS FIRST_DAY DAYS ROUNDS

Prints the best time with the geometry worked out for every station-day, the best with it worked out for 366 days and
looked up, and the totals of global, diffuse and tilted irradiation.
"""

import sys
import time

import numpy as np

stations, days, rounds = int(sys.argv[1]), int(sys.argv[3]), int(sys.argv[4])
dates = np.datetime64(sys.argv[2]) + np.arange(days)
day_of_year = (dates - dates.astype("datetime64[Y]")).astype(int) + 1
sunshine = (np.arange(stations * days) ** 2 % 1_000_003 % 121 / 10).reshape(stations, days)
latitudes = np.radians(-55 + 0.11 * np.arange(stations))[:, None]
TILT, ALBEDO = np.radians(20), 0.2
SKY = (1 + np.cos(TILT)) / 2
# Arrays of a few stations stay in the processor's cache, which favours NumPy.
BLOCK = 4


def geometry(latitude, day):
    declination = np.radians(23.45) * np.sin(2 * np.pi * (284 + day) / 365)
    sin, cos = np.sin(declination), np.cos(declination)

    def lit(latitude, limit):
        a, b = sin * np.sin(latitude), cos * np.cos(latitude)
        angle = np.minimum(limit, np.arccos(np.clip(-a / b, -1, 1)))
        return angle, a * angle + b * np.sin(angle)

    sunset, level = lit(latitude, np.pi)
    _, plane = lit(np.where(latitude < 0, latitude + TILT, latitude - TILT), sunset)
    top = 1367 * 0.0864 / np.pi * (1 + 0.033 * np.cos(2 * np.pi * day / 365)) * level
    return np.pi / 24 / sunset, top, plane / level, sunset <= np.radians(81.4)


def estimate(tabled, results):
    for first in range(0, stations, BLOCK):
        rows = slice(first, first + BLOCK)
        if tabled:
            parts = [part.take(day_of_year - 1, axis=1) for part in geometry(latitudes[rows], np.arange(1, 367))]
        else:
            parts = geometry(latitudes[rows], day_of_year)
        per_hour, top, beam_factor, short = parts
        k = 0.25 + 0.5 * np.minimum(1, sunshine[rows] * per_hour)
        winter = np.where(k >= 0.715, 0.143, 1 + k * (-0.2727 + k * (2.4495 + k * (-11.9514 + k * 9.3879))))
        summer = np.where(k >= 0.722, 0.175, 1 + k * (0.2832 + k * (-2.5557 + k * 0.8448)))
        whole = np.multiply(k, top, out=results[0][rows])
        diffuse = np.multiply(whole, np.minimum(1, np.where(short, winter, summer)), out=results[1][rows])
        np.add((whole - diffuse) * beam_factor + diffuse * SKY, whole * (ALBEDO * (1 - SKY)), out=results[2][rows])


def best(tabled, results):
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        estimate(tabled, results)
        times.append(time.perf_counter() - start)
    return min(times)


out = np.zeros((3, stations, days))
print(best(False, out), best(True, out), *out.sum(axis=(1, 2)))

"""Simulates one corner of a car on a bump, for damper.cmop.

Reads "spring damping" from each line of input and answers "jolt travel unloading".
"""
import math
import sys

BODY, WHEEL, TYRE = 300.0, 40.0, 200000.0  # kg, kg, N/m
BUMP_HEIGHT, BUMP_TIME, STEP = 0.05, 0.2, 0.002  # m, s, s


def simulate(spring, damping):
    body = wheel = body_speed = wheel_speed = 0.0
    jolt = travel = unloading = 0.0
    for i in range(400):
        phase = min(i * STEP / BUMP_TIME, 1)
        road = BUMP_HEIGHT * math.sin(math.pi * phase) ** 2
        strut = spring * (wheel - body) + damping * (wheel_speed - body_speed)
        tyre = TYRE * (road - wheel)
        body_speed += STEP * strut / BODY
        wheel_speed += STEP * (tyre - strut) / WHEEL
        body += STEP * body_speed
        wheel += STEP * wheel_speed
        jolt = max(jolt, abs(strut) / BODY)
        travel = max(travel, abs(wheel - body))
        unloading = max(unloading, -tyre / (9.81 * (BODY + WHEEL)))
    return jolt, travel, unloading


for line in sys.stdin:
    # Without flush=True the answer would wait in Python's buffer.
    print(*simulate(*map(float, line.split())), flush=True)

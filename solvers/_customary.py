"""The US customary units in which the sources print their tables and rules, in SI."""

INCH = 0.0254
FOOT = 0.3048
POUND = 4.4482216152605
KIP = 1000 * POUND
PSI = POUND / INCH**2
HOUR = 3600.0

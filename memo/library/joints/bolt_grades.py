"""The specifications of bolts that Brazilian practice uses. Each standard has their strengths."""

COMMON = ("ASTM A307", "ISO 4.6")
HIGH_STRENGTH = ("ASTM A325", "ISO 8.8", "ASTM A490", "ISO 10.9")
BOLT_GRADES = (*COMMON, *HIGH_STRENGTH)

"""The limit states of a member that mean the same in every standard."""

from memo.worksheet.limit_states import LimitState

TENSION = LimitState("tension", "tração")
COMPRESSION = LimitState("compression", "compressão")
DEFLECTION = LimitState("deflection", "deslocamentos")

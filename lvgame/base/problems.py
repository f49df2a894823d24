"""The words for what staff should mend. Monitoring reads them, so none is ever renamed.

The controls have words of their own. Each word has a string, `problem.WORD`, for the staff screen.
"""

NO_SCREEN = "no-screen"
WRONG_SCREEN = "wrong-screen"
COVERED = "covered"
NO_FOCUS = "no-focus"
FAULTY_CONFIG = "faulty-config"
TOO_SLOW = "too-slow"
STATE_UNWRITABLE = "state-unwritable"
RESTART_LOOP = "restart-loop"
NOT_RUNNING = "not-running"  # only the supervisor can say this

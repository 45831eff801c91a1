"""Settings for a product whose processes all run some seconds behind the real clock."""

import os
import time

import time_machine

from tests.quick_settings import *  # noqa: F403

time_machine.travel(time.time() - float(os.environ["SECONDS_BEHIND"])).start()

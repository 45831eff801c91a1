import atexit
import os
import shutil
import tempfile

# Never the developer's own data or broker.
os.environ["TARIFFWEB_DATA_DIR"] = tempfile.mkdtemp(prefix="tariffweb-test-")
atexit.register(shutil.rmtree, os.environ["TARIFFWEB_DATA_DIR"], ignore_errors=True)
os.environ.pop("REDIS_URL", None)

from tests.quick_settings import *  # noqa: E402, F403

# Else each test client begins by listing every static file.
WHITENOISE_AUTOREFRESH = True

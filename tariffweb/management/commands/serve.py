from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from common.running.commands import PlainCommand
from tariffweb.demo import load_demo
from tariffweb.running.embedded.supervisor import listen, supervise
from tariffweb.running.installation import ADMINISTRATOR, make_first_administrator, set_up


class Command(PlainCommand):
    help = "Sets up, then runs the database, broker, worker, beat and web server until Ctrl-C."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--demo", action="store_true", help="also load a fictional company")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")

    def handle(self, *, demo: bool, host: str, port: int, **options: Any) -> None:
        with listen(host, port) as listener:
            set_up(progress=self.note)
            if demo and not load_demo(today=timezone.localdate(), progress=self.note):
                self.note("There are accounts already, so the demo company was not loaded.")
            self.note("Starting the broker, worker and web server ...")
            address = f"[{host}]" if ":" in host else host
            url = f"http://{address}:{listener.getsockname()[1]}/"
            supervise(listener=listener, on_started=lambda: self._announce(url))
        self.note("Stopped.")

    def _announce(self, url: str) -> None:
        lines = [f"tariffweb is running at {url}"]
        if password := make_first_administrator():
            lines += [f"  Username: {ADMINISTRATOR}", f"  Password: {password}"]
            lines.append(
                f"It is shown only now; `manage.py changepassword {ADMINISTRATOR}` sets another."
            )
        self.stdout.write("\n".join([*lines, "Press Ctrl-C to stop."]))
        self.stdout.flush()

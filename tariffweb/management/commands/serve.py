from argparse import ArgumentParser
from contextlib import ExitStack
from typing import Any

from django.utils import timezone

from common.running.commands import PlainCommand
from portal.models import PREFIX
from tariffweb.demo import load_demo
from tariffweb.demo.portal import CUSTOMER, enrol_demo_customer
from tariffweb.running.embedded.supervisor import listen, supervise
from tariffweb.running.installation import ADMINISTRATOR, make_first_administrator, set_up


class Command(PlainCommand):
    help = "Sets up, then runs the database, broker, worker, beat and web server until Ctrl-C."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--demo", action="store_true", help="also load a fictional company")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
        parser.add_argument("--portal-port", type=int, help="also serve the portal alone, here")

    def handle(
        self, *, demo: bool, host: str, port: int, portal_port: int | None = None, **options: Any
    ) -> None:
        address = f"[{host}]" if ":" in host else host
        with ExitStack() as stack:
            listener, portal_listener = stack.enter_context(listen(host, port)), None
            url, more = f"http://{address}:{listener.getsockname()[1]}/", []
            if portal_port is not None:
                portal_listener = stack.enter_context(listen(host, portal_port, "--portal-port"))
                more.append(f"The portal alone is on port {portal_listener.getsockname()[1]}.")
            set_up(progress=self.note)
            if demo:
                more += self._load_demo(address, (portal_listener or listener).getsockname()[1])
            self.note("Starting the broker, worker and web server ...")
            supervise(
                listener=listener,
                portal_listener=portal_listener,
                on_started=lambda: self._announce(url, more),
            )
        self.note("Stopped.")

    def _load_demo(self, address: str, port: int) -> list[str]:
        if not load_demo(today=timezone.localdate(), progress=self.note):
            self.note("There are accounts already, so the demo company was not loaded.")
            return []
        password = enrol_demo_customer(address=f"http://localhost:{port}", now=timezone.now())
        return [
            f"A customer signs in at http://{address}:{port}{PREFIX}",
            f"  E-mail: {CUSTOMER}",
            f"  Password: {password}",
        ]

    def _announce(self, url: str, more: list[str]) -> None:
        lines = [f"tariffweb is running at {url}"]
        if password := make_first_administrator():
            lines += [f"  Username: {ADMINISTRATOR}", f"  Password: {password}"]
            lines.append(
                f"It is shown only now; `manage.py changepassword {ADMINISTRATOR}` sets another."
            )
        self.stdout.write("\n".join([*lines, *more, "Press Ctrl-C to stop."]))
        self.stdout.flush()

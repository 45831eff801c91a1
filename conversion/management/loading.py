from collections.abc import Callable
from typing import IO, ClassVar

from common.running.commands import FileCommand
from conversion.models import Load
from conversion.operations.loads import SentFile


class LoadCommand(FileCommand):
    operation: ClassVar[Callable[..., Load]]

    def load(self, file: IO[bytes], name: str) -> str:
        return type(self).operation(file=SentFile(file, name, self.reading)).summary

"""A job's request, made again for the view that handed it over."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pghistory
from django.contrib.messages.storage.base import BaseStorage
from django.http import HttpRequest, HttpResponseBase, QueryDict
from django.urls import resolve
from django.utils.datastructures import MultiValueDict

from common.jobs import parts
from common.models import Job


class _Remarks(BaseStorage):
    """There is no session: the job keeps what the view has to say."""

    def _get(self, *args: Any, **kwargs: Any) -> tuple[list[Any], bool]:
        return [], True


class JobRequest(HttpRequest):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.job, self.method, self._messages = job, job.method, _Remarks(self)
        self.path = self.path_info = job.path
        self.GET, self.POST = QueryDict(job.query), QueryDict(job.form)
        self.FILES = MultiValueDict({name: [x] for name, x in parts.sent_files(job).items()})
        self.META = {"QUERY_STRING": job.query, "CONTENT_TYPE": "multipart/form-data"}
        # The second is how DRF is told who is signed in.
        self.user = self._force_auth_user = job.user
        # DRF takes POST and FILES as they are from a request whose body has been read.
        self.META["CONTENT_LENGTH"], self._read_started, self._post = "1", True, self.POST

    def _get_scheme(self) -> str:
        return self.job.origin.partition("://")[0]

    def get_host(self) -> str:
        return self.job.origin.partition("://")[2]


@contextmanager
def answered(job: Job) -> Iterator[HttpResponseBase]:
    """The view checks the user's rights again. Its messages become the job's remarks."""
    request = JobRequest(job)
    request.resolver_match = match = resolve(job.path)
    try:
        with pghistory.context(user=job.user_id, url=job.path):
            response = match.func(request, *match.args, **match.kwargs)
            if hasattr(response, "render"):
                response.render()
        job.remarks = [[each.level, str(each)] for each in request._messages]
        yield response
    finally:
        request.close()

from common.models.activity import Activity
from common.models.answers import StoredAnswer
from common.models.approvals import Approval
from common.models.company import Company
from common.models.jobs import Job, JobPart
from common.models.tables import KeptMap, WaitingUpload

__all__ = [
    "Activity",
    "Approval",
    "Company",
    "Job",
    "JobPart",
    "KeptMap",
    "StoredAnswer",
    "WaitingUpload",
]

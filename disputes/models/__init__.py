from disputes.models.batches import NoticeBatch
from disputes.models.collection import Arrangement, Notice, ServiceAction
from disputes.models.disputes import Complaint, Dispute, DisputeNote
from disputes.models.queue import QueuedTask, QueueState

__all__ = [
    "Arrangement",
    "Complaint",
    "Dispute",
    "DisputeNote",
    "Notice",
    "NoticeBatch",
    "QueueState",
    "QueuedTask",
    "ServiceAction",
]

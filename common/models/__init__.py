from common.models.activity import Activity
from common.models.answers import StoredAnswer
from common.models.company import Company

__all__ = ["Activity", "Company", "StoredAnswer"]

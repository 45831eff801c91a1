import django_filters

from accounts.filters import AccountRecordFilter
from disputes.models import Complaint, Dispute, Notice


class DisputeFilter(AccountRecordFilter):
    class Meta:
        model = Dispute
        fields = ["account", "status"]


class NoticeFilter(AccountRecordFilter):
    class Meta:
        model = Notice
        fields = ["account", "status"]


class ComplaintFilter(AccountRecordFilter):
    is_open = django_filters.BooleanFilter("closed_date", "isnull", label="Open")

    class Meta:
        model = Complaint
        fields = ["account"]

import django_filters

from accounts.filters import AccountRecordFilter


class LoginFilter(AccountRecordFilter):
    email = django_filters.CharFilter(label="E-mail", lookup_expr="icontains")
    live = django_filters.BooleanFilter("ended_at", "isnull", label="Can sign in")


class MailingFilter(AccountRecordFilter):
    unsent = django_filters.BooleanFilter("sent_at", "isnull", label="Not sent")

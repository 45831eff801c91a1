import pghistory
from django.contrib.auth.models import User
from django.db import models
from knox.models import AuthToken


class TokenName(models.Model):
    token = models.OneToOneField(AuthToken, models.CASCADE, primary_key=True, related_name="named")
    name = models.CharField(max_length=80)


class RequestCount(models.Model):
    """How many API requests one token or session user has made in the current minute."""

    caller = models.CharField(max_length=40, primary_key=True)
    minute = models.BigIntegerField()
    count = models.IntegerField()


@pghistory.track(
    pghistory.InsertEvent(),
    pghistory.UpdateEvent(),
    pghistory.DeleteEvent(),
    exclude=["password", "last_login"],
)
class StaffMember(User):
    """Only so that changes to users are kept."""

    class Meta:
        proxy = True


@pghistory.track(pghistory.InsertEvent(), pghistory.DeleteEvent(), obj_field=None)
class RoleMembership(User.groups.through):  # type: ignore[name-defined]
    """Only so that changes to users' roles are kept."""

    class Meta:
        proxy = True

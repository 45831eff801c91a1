from django.db import migrations
from django.db.models import Max, Min

PLAN_ROWS = ("RateTable", "CallCharge", "Fee", "Rule")


def link_plans(apps, schema_editor):
    """Until now a revision had its tariff's first plan, and all up to the newest that it named."""
    plans = apps.get_model("tariffs", "Plan").objects
    published = apps.get_model("tariffs", "Revision").objects.exclude(published_at=None)
    for revision in published.order_by("number"):
        own = plans.filter(tariff=revision.tariff_id)
        named = [
            apps.get_model("tariffs", name).objects.filter(revision=revision).aggregate(n=Max("plan"))
            for name in PLAN_ROWS
        ]
        newest = max(each["n"] or 0 for each in (*named, own.aggregate(n=Min("pk"))))
        own.filter(pk__lte=newest, first_revision=None).update(first_revision=revision)


class Migration(migrations.Migration):
    dependencies = [("tariffs", "0009_plans_first_revision")]

    operations = [migrations.RunPython(link_plans, migrations.RunPython.noop)]

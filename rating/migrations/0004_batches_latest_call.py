from django.db import migrations, models

FILL = """
    UPDATE rating_batch SET last_answered = latest
    FROM (
        SELECT batch_id, date_part('epoch', max(answered_at))::bigint AS latest
        FROM rating_call GROUP BY 1
    ) calls
    WHERE batch_id = id
"""


class Migration(migrations.Migration):
    dependencies = [("rating", "0003_desk_and_integrations")]
    operations = [
        migrations.AddField(
            "batch",
            "last_answered",
            models.BigIntegerField(null=True, help_text="Its latest call's epoch second."),
        ),
        migrations.RunSQL(FILL, migrations.RunSQL.noop),
    ]

from django.db import migrations, models


class Migration(migrations.Migration):

    dependencies = [
        ('rating', '0009_trunk_totals'),
    ]

    operations = [
        migrations.AddField(
            model_name='batch',
            name='first_day',
            field=models.DateField(help_text='The earliest that it has totals for.', null=True),
        ),
        migrations.RunSQL(
            """
            UPDATE rating_batch SET first_day = totals.day
            FROM (SELECT batch_id, min(day) AS day FROM rating_usagetotal GROUP BY 1) totals
            WHERE id = batch_id
            """,
            migrations.RunSQL.noop,
        ),
    ]

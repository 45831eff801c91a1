from django.db import migrations

CREATE = """
    CREATE FUNCTION trigrams(words text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT substr(upper(words), n, 3) FROM generate_series(1, length(words) - 2) n)
"""


class Migration(migrations.Migration):
    dependencies = [("accounts", "0002_initial")]
    operations = [migrations.RunSQL(CREATE, "DROP FUNCTION trigrams")]

from django.dispatch import Signal

# Sent as the work queue is drawn up. A later app answers with a list of its own tasks.
tasks_asked = Signal()

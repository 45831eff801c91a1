from django.core.wsgi import get_wsgi_application

from tariffweb.running.collector import after_loading, before_loading

before_loading()
application = get_wsgi_application()
after_loading()

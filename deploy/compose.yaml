# docs/deploying.md says how to start it. Settings go in deploy/.env.
name: tariffweb

x-app: &app
  image: tariffweb
  pull_policy: never
  env_file: .env
  environment:
    DATABASE_URL: postgres://tariffweb:${POSTGRES_PASSWORD:?set it in .env}@postgres/tariffweb
    REDIS_URL: redis://redis
    TARIFFWEB_SECRET_KEY: ${TARIFFWEB_SECRET_KEY:?set it in .env}
    TARIFFWEB_DROP_DIR: /drop
  volumes: ["./drop:/drop:ro"]
  restart: unless-stopped
  depends_on:
    setup: {condition: service_completed_successfully}
    redis: {condition: service_started}

services:
  setup:
    <<: *app
    build: {context: .., dockerfile: deploy/Dockerfile}
    command: tariffweb setup
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *app
    ports: ["127.0.0.1:8000:8000"]
    healthcheck: &ready
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      interval: 30s

  # Customers' pages alone. Start it with `--profile portal`, and point the public proxy only here.
  portal:
    <<: *app
    profiles: [portal]
    command: gunicorn tariffweb.running.portal_wsgi --bind=0.0.0.0:8000 --workers=2 --threads=4
    ports: ["127.0.0.1:8001:8000"]
    volumes: []
    healthcheck: *ready

  worker:
    <<: *app
    command: celery --quiet --app tariffweb worker --concurrency=1 --without-gossip --without-mingle
    deploy: {replicas: 2}

  beat:
    <<: *app
    command: celery --quiet --app tariffweb beat --schedule /tmp/beat-schedule

  postgres:
    image: postgres:16
    command: >-
      postgres -c shared_buffers=256MB -c max_wal_size=4GB -c wal_buffers=64MB
      -c wal_writer_delay=10ms -c work_mem=32MB -c jit=off
    environment:
      POSTGRES_USER: tariffweb
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    shm_size: 512m
    restart: unless-stopped
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username tariffweb
      interval: 5s

  redis:
    image: redis:7
    command: [redis-server, --save, ""]
    restart: unless-stopped

volumes:
  database:

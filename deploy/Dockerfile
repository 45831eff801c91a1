# Build from the project's root: docker build -f deploy/Dockerfile .
FROM python:3.11-slim-bookworm
COPY requirements.txt /source/
RUN pip install --no-cache-dir -r /source/requirements.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source \
    && rm -r /source \
    && useradd --create-home --uid 10001 tariffweb
USER tariffweb
WORKDIR /home/tariffweb
EXPOSE 8000
CMD ["gunicorn", "tariffweb.wsgi", "--bind=0.0.0.0:8000", "--workers=2", "--threads=4"]

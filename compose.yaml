# An API, two workers and Redis on one host, with files in a shared volume. This file passes `compose config`, and has not been run.
#   REELWRIGHT_API_KEY=... docker compose up --scale worker=4
x-reelwright: &reelwright
  build: .
  environment:
    REELWRIGHT_REDIS: redis://redis:6379
    REELWRIGHT_API_KEY: ${REELWRIGHT_API_KEY:?Choose a key for clients to send}
  volumes: ['files:/data']
  depends_on:
    redis: { condition: service_healthy }
  restart: unless-stopped
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8787/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]

services:
  api:
    <<: *reelwright
    command: serve --no-worker --host 0.0.0.0 --data /data
    ports: ['8787:8787']
    stop_grace_period: 30s

  worker:
    <<: *reelwright
    command: worker --data /data --port 8787
    deploy: { replicas: 2 }
    shm_size: 1gb
    # Longer than --drain.
    stop_grace_period: 330s

  redis:
    image: redis:7-alpine
    command: redis-server --appendonly yes --appendfsync always --maxmemory-policy noeviction
    volumes: ['redis:/data']
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s

volumes:
  files:
  redis:

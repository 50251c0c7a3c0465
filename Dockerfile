# The service and its workers: see docs/service.md. This file has not been built or run.
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates chromium-headless-shell ffmpeg fonts-dejavu-core tini \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data /cache
COPY --from=build /app /app
ENV NODE_ENV=production REELWRIGHT_CACHE=/cache
USER node
WORKDIR /data
VOLUME ["/data", "/cache"]
EXPOSE 8787
# tini passes SIGTERM on, and reaps the browser's processes.
ENTRYPOINT ["tini", "--", "node", "/app/dist/src/cli/main.js"]
# Listening beyond loopback needs REELWRIGHT_API_KEY.
CMD ["serve", "--host", "0.0.0.0", "--data", "/data"]

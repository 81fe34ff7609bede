# Build from the repository's root: docker build -f deploy/Dockerfile -t fairflat .

FROM python:3.13-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY bot bot
COPY solver solver
COPY storage storage
RUN python -m venv --without-pip /opt/fairflat \
    && pip --python /opt/fairflat/bin/python install --no-cache-dir -c constraints.txt . \
    && find /opt/fairflat -type d -name tests -prune -exec rm -r {} +

FROM python:3.13-slim
# For names in pictures: every script, emoji, and the library that joins and orders letters.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        fonts-noto-cjk fonts-noto-color-emoji fonts-noto-core libfribidi0 \
    && rm -rf /var/lib/apt/lists/* /usr/share/fonts/*/noto/NotoSerifCJK* /usr/share/fonts/*/noto/*Bold*
COPY --from=build /opt/fairflat /opt/fairflat
RUN useradd --uid 10001 --home-dir /data fairflat \
    && install -d -o fairflat -g fairflat -m 700 /data
ENV PATH=/opt/fairflat/bin:$PATH \
    FAIRFLAT_DATABASE=/data/fairflat.db
USER 10001
WORKDIR /data
VOLUME /data
HEALTHCHECK --interval=60s --timeout=20s --start-period=60s CMD ["fairflat", "health"]
ENTRYPOINT ["fairflat"]
CMD ["run"]
